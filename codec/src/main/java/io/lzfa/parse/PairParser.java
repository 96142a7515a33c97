package io.lzfa.parse;

import static io.lzfa.parse.TaggedEntries.exchange;
import static io.lzfa.parse.TaggedEntries.isInReach;

/**
 * A lazy parser that is offered two earlier positions: the last with the same five bytes, and the
 * last with the same ten. Its table holds {@link TaggedEntries}.
 *
 * <p>Both are looked up for a batch of positions before any is searched. That loop has no branch to
 * mispredict and its cache misses overlap, so it can afford to enter the insides of copies too.
 */
final class PairParser extends LazyParser {
  private static final int SHORT_BYTES = 5;
  private static final int LONG_BYTES = 10;
  private static final int NICE_LENGTH = 32;

  /** A power of two. */
  private static final int BATCH = 128;

  /** Of a copy that ends beyond its batch, so many last positions are entered. */
  private static final int ENTERED_TAIL = 8;

  /** Where searches skip more positions than this, as in noise, those are not entered either. */
  private static final int MAX_ENTERED_SKIP = 8;

  private final int reach;

  // The distances that the batch's positions were offered, which may be nonsense.
  private final int[] near = new int[BATCH];
  private final int[] far = new int[BATCH];

  private int batchEnd;

  PairParser(int window, int tableBits) {
    super(window, tableBits, 1, LONG_BYTES, NICE_LENGTH);
    reach = TaggedEntries.reach(window);
  }

  private static long shortHash(byte[] text, int at) {
    return fullHash(word(text, at), SHORT_BYTES);
  }

  private static long longHash(byte[] text, int at) {
    return shortHash(text, at) + word(text, at + LONG_BYTES - Long.BYTES) * 0xD6E8_FEB8_6659_FD93L;
  }

  @Override
  void touchBuckets(byte[] text, int at) {
    touchBucket((int) (shortHash(text, at) >>> hashShift));
    touchBucket((int) (longHash(text, at) >>> hashShift));
  }

  @Override
  void insert(byte[] text, int at) {
    long longHash = longHash(text, at);
    near[at & (BATCH - 1)] = exchange(table, hashShift, shortHash(text, at), at);
    far[at & (BATCH - 1)] = exchange(table, hashShift, longHash, at);
  }

  @Override
  void begin(int at) {
    batchEnd = at;
  }

  @Override
  int search(byte[] text, int at, int to, int toBeat) {
    if (at >= batchEnd) {
      enterBatch(text, at, to);
    }
    long word = word(text, at);
    int best = weighRepeats(text, at, to, word, toBeat);
    int nearer = near[at & (BATCH - 1)];
    int farther = far[at & (BATCH - 1)];
    if (isInReach(at, nearer, reach)) {
      best = weighNew(text, at, to, word, nearer, best);
    }
    if (farther != nearer && isInReach(at, farther, reach)) {
      best = weighNew(text, at, to, word, farther, best);
    }
    return best > toBeat && hasNiceMatch() ? weighNiceStart(text, at, to, word, best) : best;
  }

  /**
   * Weighs the last start of a nice match with the same first bytes. Offered only the nearest
   * positions, the copies of a self-similar text would never grow.
   */
  private int weighNiceStart(byte[] text, int at, int to, long word, int toBeat) {
    long lastWord = word(text, at + NICE_LENGTH - Long.BYTES);
    long hash = longHash(text, at) + fullHash(lastWord, Long.BYTES);
    int apart = enter(hash, at);
    return isInReach(at, apart, reach) ? weighNew(text, at, to, word, apart, toBeat) : toBeat;
  }

  private void enterBatch(byte[] text, int at, int to) {
    boolean noise = skippedAfter(at) > MAX_ENTERED_SKIP;
    int from = noise ? at : Math.max(batchEnd, at - ENTERED_TAIL);
    batchEnd = noise ? at + 1 : Math.min(from + BATCH, to - bytesRead + 1);
    for (int position = from; position < batchEnd; position++) {
      insert(text, position);
    }
  }

  /** The batch has entered them, or the next one will enter their tail. */
  @Override
  void pass(byte[] text, int from, int to) {}
}
