package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.parse.HashTable.exchange;
import static io.lzfa.parse.HashTable.isInReach;

/**
 * A lazy parser with a lone position for each hash, which is of most use if the hashes are long.
 */
final class PairParser extends LazyParser {
  private static final int SHORT_BYTES = 5;
  private static final int LONG_BYTES = 2 * SHORT_BYTES;
  private static final int ENTERED_TAIL = 8;

  PairParser(int window, HashSettings settings) {
    super(window, settings, SHORT_BYTES, LONG_BYTES, ENTERED_TAIL, 1);
  }

  @Override
  void chooseHash(int positions) {}

  @Override
  long longHash(HashTable source, byte[] text, int at) {
    return getLong(text, at) * source.factorFor(OTHER_FACTOR, SHORT_BYTES)
        + secondHalf(text, at) * source.factorFor(FACTOR, SHORT_BYTES);
  }

  private static long secondHalf(byte[] text, int at) {
    return getLong(text, at + LONG_BYTES - Long.BYTES) >>> (Long.SIZE - Byte.SIZE * SHORT_BYTES);
  }

  @Override
  void enter(byte[] text, int from, int to) {
    int[] entries = table.entries;
    int[] offers = this.offers;
    int base = table.base;
    long shortFactor = table.factorFor(OTHER_FACTOR, SHORT_BYTES);
    long halfFactor = table.factorFor(FACTOR, SHORT_BYTES);
    for (int at = from; at < to; at++) {
      long hash = getLong(text, at) * shortFactor;
      long longHash = hash + secondHalf(text, at) * halfFactor;
      int near = exchange(entries, hash, at + base);
      offer(offers, at, near, exchange(entries, longHash, at + base));
    }
  }

  @Override
  int weighFar(byte[] text, int at, int to, long word, int toBeat, boolean putsOff) {
    int apart = far(at);
    boolean isNew = apart != near(at) && isInReach(apart, table.reach);
    return isNew ? weighNew(text, at, to, word, apart, toBeat) : toBeat;
  }
}
