package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.parse.HashTable.exchange;
import static io.lzfa.parse.HashTable.isInReach;

import io.lzfa.bytes.CommonLength;

/**
 * Weighs the last distances, the last position with the same short hash and a chain of those with
 * the same long one. As in Gailly's zlib, it puts a match off while the next byte starts a better
 * one.
 *
 * <p>A batch of positions is entered before any is searched. That loop has no branch to mispredict
 * and its cache misses overlap, so it can afford to enter the insides of copies too.
 */
final class LazyParser extends HashParser {
  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 7;

  /** A match this long is taken at once. */
  private static final int NICE_LENGTH = 32;

  /** A power of two. */
  private static final int BATCH = 128;

  /** Where searches skip more positions than this, as in noise, those are not entered either. */
  private static final int MAX_ENTERED_SKIP = 8;

  /** A wider match may start so much later than the one that it replaces. */
  private static final int MAX_DELAY = 3;

  /** The bytes of a word that every copy must have. */
  private static final long SHORTEST_COPY_MASK = (1L << (Byte.SIZE * SHORTEST_COPY)) - 1;

  private final int shortBytes;
  private final int longBytes;
  private final int depth;
  private final Worths worths;

  /** Of a copy that ends beyond its batch, so many last positions are entered. */
  private final int enteredTail;

  /** The short hash's distances for the batch's positions, which may be nonsense. */
  private final int[] near = new int[BATCH];

  private int batchEnd;
  private int anchor;

  // The best match of the last search.
  private int length;
  private int distance;

  /** A lone position for each hash is of most use if the hashes are long. */
  LazyParser(int window, HashSettings settings) {
    super(window, settings, settings.depth() == 1 ? 10 : Long.BYTES);
    depth = settings.depth();
    worths = settings.worths();
    shortBytes = depth == 1 ? 5 : 4;
    longBytes = depth == 1 ? 10 : 7;
    enteredTail = depth == 1 ? 8 : BATCH / 2;
  }

  @Override
  void chooseHash(int positions) {
    table.startLinks(depth == 1 ? 0 : settings.reach(), 2 * BATCH);
  }

  private long shortHash(HashTable source, byte[] text, int at) {
    return getLong(text, at) * source.factorFor(OTHER_FACTOR, shortBytes);
  }

  private long longHash(HashTable source, byte[] text, int at) {
    int half = longBytes / 2;
    return depth == 1
        ? shortHash(source, text, at)
            + (getLong(text, at + 2) >>> 24) * source.factorFor(FACTOR, half)
        : getLong(text, at) * source.factorFor(FACTOR, longBytes);
  }

  @Override
  void insert(byte[] text, int at) {
    enter(text, at, at + 1);
  }

  /**
   * The same as with {@link #shortHash} and {@link #longHash}, in a loop that keeps their factors.
   */
  private void enter(byte[] text, int from, int to) {
    int[] entries = table.entries;
    int[] links = table.links;
    int[] near = this.near;
    int base = table.base;
    long shortFactor = table.factorFor(OTHER_FACTOR, shortBytes);
    if (depth == 1) {
      long restFactor = table.factorFor(FACTOR, longBytes / 2);
      for (int at = from; at < to; at++) {
        long hash = getLong(text, at) * shortFactor;
        long longHash = hash + (getLong(text, at + 2) >>> 24) * restFactor;
        near[at & (near.length - 1)] = exchange(entries, hash, at + base);
        links[(at + base) & (links.length - 1)] = exchange(entries, longHash, at + base);
      }
      return;
    }
    long longFactor = table.factorFor(FACTOR, longBytes);
    for (int at = from; at < to; at++) {
      long word = getLong(text, at);
      near[at & (near.length - 1)] = exchange(entries, word * shortFactor, at + base);
      links[(at + base) & (links.length - 1)] = exchange(entries, word * longFactor, at + base);
    }
  }

  private void enterBatch(byte[] text, int at, int to) {
    boolean noise = (at - anchor) >>> SKIP_SHIFT > MAX_ENTERED_SKIP;
    int from = noise ? at : Math.max(batchEnd, at - enteredTail);
    batchEnd = noise ? at + 1 : Math.min(from + BATCH, to - bytesRead + 1);
    enter(text, from, batchEnd);
  }

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    int last = to - bytesRead;
    int fixed = out.size() + 1;
    anchor = from;
    secondDistance = lastDistance;
    int at = Math.max(from, floor + lastDistance);
    batchEnd = at;
    while (at <= last) {
      int worth = search(text, at, to, 0, depth);
      if (worth == 0) {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      while (length < NICE_LENGTH && at < last) {
        int toBeat = worth + worths.delay();
        int next = search(text, at + 1, to, toBeat, 1 + depth / 4);
        if (next == toBeat) {
          break;
        }
        worth = next;
        at++;
      }
      if (depth > 1 && length >= longBytes && at + length - longBytes < last) {
        at = widen(text, at, to, worth);
      }
      int end = at + length;
      BackwardExtension.add(text, floor, anchor, at, end, distance, fixed, out);
      secondDistance = distance != lastDistance ? lastDistance : secondDistance;
      lastDistance = distance;
      anchor = end;
      at = end;
    }
    return anchor;
  }

  /** Notes a position's best match if that is worth more than {@code toBeat}; returns the more. */
  private int search(byte[] text, int at, int to, int toBeat, int steps) {
    if (at >= batchEnd) {
      enterBatch(text, at, to);
    }
    long word = getLong(text, at);
    int best = weigh(text, at, to, word, lastDistance, worths.repeat(), toBeat);
    best = weigh(text, at, to, word, secondDistance, worths.repeat() + 2, best);
    int nearer = near[at & (BATCH - 1)];
    if (isInReach(nearer, table.reach)) {
      best = weigh(text, at, to, word, nearer, worths.newDistance(nearer), best);
    }
    int apart = table.link(at);
    for (int left = steps; isInReach(apart, table.reach); apart = table.nextLink(at, apart)) {
      if (apart != nearer) {
        best = weigh(text, at, to, word, apart, worths.newDistance(apart), best);
      }
      if (--left == 0) {
        break;
      }
    }
    if (dictionary != null) {
      best = searchIn(dictionary, text, at, to, best);
    }
    return best > toBeat && length >= NICE_LENGTH ? weighNiceStart(text, at, to, word, best) : best;
  }

  private int searchIn(HashTable shared, byte[] text, int at, int to, int toBeat) {
    long word = getLong(text, at);
    int farthest = Math.min(at - shared.first, reach);
    int best = toBeat;
    int apart = shared.distance(shortHash(shared, text, at), at);
    if (isInReach(apart, farthest)) {
      best = weigh(text, at, to, word, apart, worths.newDistance(apart), best);
    }
    apart = shared.distance(longHash(shared, text, at), at);
    for (int left = depth == 1 ? 1 : 2 * depth; left > 0 && isInReach(apart, farthest); left--) {
      best = weigh(text, at, to, word, apart, worths.newDistance(apart), best);
      apart = shared.anyNextLink(at, apart);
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
    return isInReach(apart, table.reach)
        ? weigh(text, at, to, word, apart, worths.newDistance(apart), toBeat)
        : toBeat;
  }

  /**
   * Seeks a match that covers more than the noted one, and returns where the better starts. Any
   * such has the byte after it too, so the chain that ends with that byte holds few others.
   * Collet's LZ4 HC searches in the same way.
   */
  private int widen(byte[] text, int start, int to, int worth) {
    int end = start + length;
    int at = end + 1 - longBytes;
    if (at >= batchEnd) {
      enterBatch(text, at, to);
    }
    int best = worth;
    int bestStart = start;
    int apart = table.link(at);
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

  private int weigh(byte[] text, int at, int to, long word, int apart, int cost, int toBeat) {
    long difference = word ^ getLong(text, at - apart);
    if ((difference & SHORTEST_COPY_MASK) != 0) {
      return toBeat;
    }
    int common = Long.numberOfTrailingZeros(difference) >>> 3;
    if (common == Long.BYTES) {
      common += CommonLength.forward(text, at + Long.BYTES, apart, to);
    }
    int worth = common * worths.perByte() - cost;
    if (worth <= toBeat) {
      return toBeat;
    }
    length = common;
    distance = apart;
    return worth;
  }
}
