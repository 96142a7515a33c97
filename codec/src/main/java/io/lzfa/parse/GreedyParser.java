package io.lzfa.parse;

import static io.lzfa.parse.TaggedEntries.exchange;
import static io.lzfa.parse.TaggedEntries.isMatch;

import io.lzfa.bytes.CommonLength;

/**
 * Looks at one earlier position for each hash, and takes the first match that it meets. Its table
 * holds {@link TaggedEntries}.
 */
final class GreedyParser extends HashParser {
  /** Shorter matches save little, and would slow both directions. */
  private static final int HASHED_BYTES = 7;

  /** After a text that was nearly all literals, such as short counters, they are all there is. */
  private static final int FEWEST_HASHED_BYTES = 5;

  /** A shorter text, as between flushes, says too little about what follows. */
  private static final int TELLING_LENGTH = 4096;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 6;

  private final int reach;
  private int hashedBytes = HASHED_BYTES;

  /** Where the latest text that was nearly all literals lies; both 0 if there was none. */
  private int starvedFrom;

  private int starvedTo;

  GreedyParser(int window, int tableBits) {
    super(window, tableBits, 1, Long.BYTES);
    reach = TaggedEntries.reach(window);
  }

  @Override
  void forgetText() {
    super.forgetText();
    hashedBytes = HASHED_BYTES;
    starvedFrom = 0;
    starvedTo = 0;
  }

  @Override
  void touchBuckets(byte[] text, int at) {
    touchBucket(hash(word(text, at), hashedBytes));
  }

  @Override
  void insert(byte[] text, int at) {
    exchange(table, hashShift, fullHash(word(text, at), hashedBytes), at);
  }

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    chooseHashedBytes(text, from);
    int copied = 0;
    int last = to - Long.BYTES;
    int anchor = from;
    int fixed = out.size() + 1;
    int distance = lastDistance;
    int at = Math.max(from, distance);
    while (at <= last) {
      long word = word(text, at);
      int candidate = exchange(table, hashShift, fullHash(word, hashedBytes), at);
      if ((int) ((word ^ word(text, at - distance)) >>> 8) == 0) {
        at++;
      } else if (isMatch(text, at, word, candidate, reach)) {
        distance = candidate;
      } else {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      int end = at + CommonLength.forward(text, at, distance, to);
      BackwardExtension.add(text, anchor, at, end, distance, fixed, out);
      if (end <= last) {
        insert(text, at + 1);
        insert(text, at + 2);
        insert(text, end - 2);
        insert(text, end - 1);
      }
      copied += end - at;
      anchor = end;
      at = end;
    }
    lastDistance = distance;
    if (to - from >= TELLING_LENGTH && copied < (to - from) / 4) {
      starvedFrom = from;
      starvedTo = to;
    }
    return anchor;
  }

  /** A change loses the table's entries, so the short hash stays while its text is in reach. */
  private void chooseHashedBytes(byte[] text, int from) {
    if (starvedTo == 0 || from - starvedTo > window) {
      hashedBytes = HASHED_BYTES;
    } else if (hashedBytes == HASHED_BYTES) {
      hashedBytes = FEWEST_HASHED_BYTES;
      index(text, starvedFrom, starvedTo);
      touch(text, starvedFrom, starvedTo);
    }
  }
}
