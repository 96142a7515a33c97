package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.parse.HashTable.exchange;
import static io.lzfa.parse.HashTable.isInReach;

import io.lzfa.bytes.CommonLength;

/** A lazy parser that follows a chain of the positions with the same long hash. */
final class ChainParser extends LazyParser {
  private static final int SHORT_BYTES = 4;
  private static final int LONG_BYTES = 7;

  /** A wider match may start so much later than the one that it replaces. */
  private static final int MAX_DELAY = 3;

  private final int depth;

  ChainParser(int window, HashSettings settings) {
    super(window, settings, SHORT_BYTES, Long.BYTES, BATCH / 2, 2 * settings.depth());
    depth = settings.depth();
  }

  @Override
  void chooseHash(int positions) {
    table.startLinks(settings.reach(), 2 * BATCH);
  }

  @Override
  long longHash(HashTable source, byte[] text, int at) {
    return getLong(text, at) * source.factorFor(FACTOR, LONG_BYTES);
  }

  @Override
  void enter(byte[] text, int from, int to) {
    int[] entries = table.entries;
    int[] links = table.links;
    int[] offers = this.offers;
    int base = table.base;
    long shortFactor = table.factorFor(OTHER_FACTOR, SHORT_BYTES);
    long longFactor = table.factorFor(FACTOR, LONG_BYTES);
    for (int at = from; at < to; at++) {
      long word = getLong(text, at);
      int near = exchange(entries, word * shortFactor, at + base);
      int far = exchange(entries, word * longFactor, at + base);
      links[(at + base) & (links.length - 1)] = far;
      offer(offers, at, near, far);
    }
  }

  @Override
  int weighFar(byte[] text, int at, int to, long word, int toBeat, boolean putsOff) {
    int best = toBeat;
    int apart = far(at);
    int left = putsOff ? 1 + depth / 4 : depth;
    for (; isInReach(apart, table.reach); apart = table.nextLink(at, apart)) {
      if (apart != near(at)) {
        best = weighNew(text, at, to, word, apart, best);
      }
      if (--left == 0) {
        break;
      }
    }
    return best;
  }

  /**
   * Any wider match has the byte after the noted one too, so the chain that ends with that byte
   * holds few others. Collet's LZ4 HC searches in the same way.
   */
  @Override
  int widen(byte[] text, int start, int to, int worth) {
    int end = start + length;
    int at = end + 1 - LONG_BYTES;
    if (at <= start || at > to - bytesRead) {
      return start;
    }
    enterUpTo(text, at, to);
    int best = worth;
    int bestStart = start;
    int apart = far(at);
    for (int left = depth; left > 0 && isInReach(apart, table.reach); left--) {
      int from = at - CommonLength.backward(text, at, apart, Math.max(start, floor + apart));
      if (from <= start + MAX_DELAY) {
        int common = at - from + CommonLength.forward(text, at, apart, to);
        int cost = apart == lastDistance ? worths.repeat() : worths.newDistance(apart);
        int gain = common * worths.perByte() - cost - (from - start) * MAX_DELAY;
        if (gain > best && from + common > end) {
          best = gain;
          bestStart = from;
          length = common;
          distance = apart;
        }
      }
      apart = table.nextLink(at, apart);
    }
    return bestStart;
  }
}
