package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.parse.HashTable.isInReach;

/**
 * Weighs the last distances, the last position with the same short hash and one or more with the
 * same long one. As in Gailly's zlib, it puts a match off while the next byte starts a better one.
 *
 * <p>A batch of positions is entered before any is searched. That loop has no branch to mispredict
 * and its cache misses overlap, so it can afford to enter the insides of copies too.
 */
abstract sealed class LazyParser extends HashParser permits PairParser, ChainParser {
  /** A match this long is taken at once. */
  private static final int NICE_LENGTH = 32;

  /** A power of two. */
  static final int BATCH = 128;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 7;

  /** Where searches skip more positions than this, as in noise, those are not entered either. */
  private static final int MAX_ENTERED_SKIP = 8;

  /** The bytes of a word that every copy must have. */
  private static final long SHORTEST_COPY_MASK = (1L << (Byte.SIZE * SHORTEST_COPY)) - 1;

  final Worths worths;

  /** For each position of the batch, the distances that its hashes gave, which may be nonsense. */
  final int[] offers = new int[2 * BATCH];

  // The best match of the last search.
  int length;
  int distance;

  /** Of a copy that ends beyond its batch, so many last positions are entered. */
  private final int enteredTail;

  private final int shortBytes;

  /** So many of the dictionary's positions are weighed for the long hash. */
  private final int dictionaryDepth;

  private int batchEnd;
  private int anchor;

  LazyParser(
      int window,
      HashSettings settings,
      int shortBytes,
      int bytesRead,
      int enteredTail,
      int dictionaryDepth) {
    super(window, settings, bytesRead);
    worths = settings.worths();
    this.shortBytes = shortBytes;
    this.enteredTail = enteredTail;
    this.dictionaryDepth = dictionaryDepth;
  }

  abstract long longHash(HashTable source, byte[] text, int at);

  /** Enters positions under both hashes, and {@link #offer}s what those gave. */
  abstract void enter(byte[] text, int from, int to);

  /**
   * Weighs what the long hash gave, and returns the best worth.
   *
   * @param putsOff whether the position before has a match
   */
  abstract int weighFar(byte[] text, int at, int to, long word, int toBeat, boolean putsOff);

  /** May note a match that covers more than the noted one. Returns where the better starts. */
  int widen(byte[] text, int start, int to, int worth) {
    return start;
  }

  static void offer(int[] offers, int at, int near, int far) {
    offers[(2 * at) & (offers.length - 1)] = near;
    offers[(2 * at + 1) & (offers.length - 1)] = far;
  }

  /** What the short hash gave. */
  final int near(int at) {
    return offers[(2 * at) & (offers.length - 1)];
  }

  /** What the long hash gave. */
  final int far(int at) {
    return offers[(2 * at + 1) & (offers.length - 1)];
  }

  @Override
  final void insert(byte[] text, int at) {
    enter(text, at, at + 1);
  }

  /** Enters the next batch, unless this one has the position. */
  final void enterUpTo(byte[] text, int at, int to) {
    if (at >= batchEnd) {
      boolean noise = (at - anchor) >>> SKIP_SHIFT > MAX_ENTERED_SKIP;
      int from = noise ? at : Math.max(batchEnd, at - enteredTail);
      batchEnd = noise ? at + 1 : Math.min(from + BATCH, to - bytesRead + 1);
      enter(text, from, batchEnd);
    }
  }

  @Override
  final int parseCopies(byte[] text, int from, int to, Sequences out) {
    int last = to - bytesRead;
    int fixed = out.size() + 1;
    anchor = from;
    secondDistance = lastDistance;
    int at = Math.max(from, floor + lastDistance);
    batchEnd = at;
    while (at <= last) {
      enterUpTo(text, at, to);
      at = dictionary == null ? passHopeless(text, at) : at;
      if (at >= batchEnd) {
        continue;
      }
      int worth = search(text, at, to, 0);
      if (worth == 0) {
        at = stepFrom(at);
        continue;
      }
      while (length < NICE_LENGTH && at < last) {
        int toBeat = worth + worths.delay();
        enterUpTo(text, at + 1, to);
        int next = search(text, at + 1, to, toBeat);
        if (next == toBeat) {
          break;
        }
        worth = next;
        at++;
      }
      at = widen(text, at, to, worth);
      int end = at + length;
      BackwardExtension.add(text, floor, anchor, at, end, distance, fixed, out);
      secondDistance = distance != lastDistance ? lastDistance : secondDistance;
      lastDistance = distance;
      anchor = end;
      at = end;
    }
    return anchor;
  }

  private int stepFrom(int at) {
    return at + 1 + ((at - anchor) >>> SKIP_SHIFT);
  }

  /** Passes the batch's positions at which a search would weigh nothing, without its set-up. */
  private int passHopeless(byte[] text, int from) {
    int at = from;
    for (; at < batchEnd; at = stepFrom(at)) {
      long word = getLong(text, at);
      if (isInReach(near(at), table.reach)
          || isInReach(far(at), table.reach)
          || startsCopy(word ^ getLong(text, at - lastDistance))
          || startsCopy(word ^ getLong(text, at - secondDistance))) {
        break;
      }
    }
    return at;
  }

  private static boolean startsCopy(long difference) {
    return (difference & SHORTEST_COPY_MASK) == 0;
  }

  /**
   * Notes a position's best match if that is worth more than {@code toBeat}, which is 0 unless the
   * position before has one. Returns the more.
   */
  private int search(byte[] text, int at, int to, int toBeat) {
    long word = getLong(text, at);
    int best = weighFar(text, at, to, word, weighNear(text, at, to, word, toBeat), toBeat != 0);
    if (dictionary != null) {
      best = weighShared(dictionary, text, at, to, word, best);
    }
    return best > toBeat && length >= NICE_LENGTH ? weighNiceStart(text, at, to, word, best) : best;
  }

  /** Weighs the last distances and the short hash's. */
  private int weighNear(byte[] text, int at, int to, long word, int toBeat) {
    int best = weigh(text, at, to, word, lastDistance, worths.repeat(), toBeat);
    best = weigh(text, at, to, word, secondDistance, worths.repeat() + 2, best);
    return isInReach(near(at), table.reach) ? weighNew(text, at, to, word, near(at), best) : best;
  }

  /** Weighs the dictionary's positions for both hashes. */
  private int weighShared(HashTable shared, byte[] text, int at, int to, long word, int toBeat) {
    int sharedReach = Math.min(at - shared.first, reach);
    int best = toBeat;
    int apart = shared.distance(word * shared.factorFor(OTHER_FACTOR, shortBytes), at);
    if (isInReach(apart, sharedReach)) {
      best = weighNew(text, at, to, word, apart, best);
    }
    apart = shared.distance(longHash(shared, text, at), at);
    int left = dictionaryDepth;
    for (; isInReach(apart, sharedReach); apart = shared.anyNextLink(at, apart)) {
      best = weighNew(text, at, to, word, apart, best);
      if (--left == 0) {
        break;
      }
    }
    return best;
  }

  /**
   * Weighs the last start of a nice match with the same first bytes. Offered only the nearest
   * positions, the copies of a self-similar text would never grow.
   */
  private int weighNiceStart(byte[] text, int at, int to, long word, int toBeat) {
    long lastWord = getLong(text, at + NICE_LENGTH - Long.BYTES);
    int apart = table.enter(longHash(table, text, at) + lastWord * FACTOR, at);
    return isInReach(apart, table.reach) ? weighNew(text, at, to, word, apart, toBeat) : toBeat;
  }

  final int weighNew(byte[] text, int at, int to, long word, int apart, int toBeat) {
    return weigh(text, at, to, word, apart, worths.newDistance(apart), toBeat);
  }

  private int weigh(byte[] text, int at, int to, long word, int apart, int cost, int toBeat) {
    if (!startsCopy(word ^ getLong(text, at - apart))) {
      return toBeat;
    }
    int common = matchEnd(text, at, apart, to - Long.BYTES) - at;
    int worth = common * worths.perByte() - cost;
    if (worth <= toBeat) {
      return toBeat;
    }
    length = common;
    distance = apart;
    return worth;
  }
}
