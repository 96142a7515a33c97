package io.lzfa.parse;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.Loops.requireNotEmpty;
import static io.lzfa.parse.HashTable.exchange;
import static io.lzfa.parse.HashTable.isInReach;

/**
 * Looks at one earlier position for each hash, and takes the first match that it meets. It steps
 * two positions at a time, and faster as a run of literals grows, as Collet's LZ4 and zstd do.
 */
final class GreedyParser extends EagerParser {
  /** In a long text, shorter matches save little, and would slow both directions. */
  private static final int HASHED_BYTES = 7;

  /**
   * In a short text, or one that was nearly all literals, such as counters, they are all there is.
   */
  private static final int FEWEST_HASHED_BYTES = 5;

  private static final int SHORT_TEXT = 16 << 10;
  private static final int MIDDLE_TEXT = 256 << 10;

  /** A shorter text, as between flushes, says too little about what follows. */
  private static final int TELLING_LENGTH = 4096;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 6;

  /** The step at the start of a run, times 2 to the power of the {@link #SKIP_SHIFT}. */
  private final int firstStep;

  private long usualFactor;
  private long factor;

  /** Where the latest text that was nearly all literals lies; empty if there was none. */
  private int starvedFrom;

  private int starvedTo;

  GreedyParser(int window, HashSettings settings) {
    super(window, settings);
    firstStep = settings.step() << SKIP_SHIFT;
  }

  @Override
  void chooseHash(int positions) {
    int bytes =
        positions <= SHORT_TEXT
            ? FEWEST_HASHED_BYTES
            : positions <= MIDDLE_TEXT ? HASHED_BYTES - 1 : HASHED_BYTES;
    usualFactor = table.factorFor(FACTOR, bytes);
    factor = usualFactor;
    starvedFrom = 0;
    starvedTo = 0;
  }

  @Override
  public void slide(int distance) {
    super.slide(distance);
    starvedFrom -= distance;
    starvedTo -= distance;
  }

  @Override
  void insert(byte[] text, int at) {
    table.enter(getLong(text, at) * factor, at);
  }

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    adaptHash(text, from);
    int first = out.size();
    int end = super.parseCopies(text, from, to, out);
    int copied = 0;
    for (int i = first; i < out.size() && copied < (to - from) / 4; i++) {
      copied += out.length(i);
    }
    if (to - from >= TELLING_LENGTH && copied < (to - from) / 4) {
      starvedFrom = from;
      starvedTo = to;
    }
    return end;
  }

  @Override
  int findMatches(byte[] text, int from, int last, int[] found, int firstIndex) {
    int[] entries = table.entries;
    requireNotEmpty(text, entries);
    requireNotEmpty(text, found);
    int base = table.base;
    int reach = table.reach;
    long factor = this.factor;
    int index = firstIndex;
    int repeat = lastDistance;
    int origin = from - firstStep;
    for (int at = Math.max(from, floor + repeat - 1); at < last; ) {
      long word = getLong(text, at);
      long next = word >>> Byte.SIZE;
      int distance = exchange(entries, word * factor, at + base);
      int after = exchange(entries, next * factor, at + base + 1);
      if (startsAlike(next, text, at + 1 - repeat)) {
        distance = repeat;
        at++;
      } else if (!isInReach(distance, reach)) {
        if (!isInReach(after, reach)) {
          at += (at - origin) >>> SKIP_SHIFT;
          continue;
        }
        distance = after;
        at++;
      }
      int end = matchEnd(text, at, distance, last);
      if (end - at < SHORTEST_MATCH) {
        at += 2;
        continue;
      }
      index = note(found, index, at, end, distance);
      repeat = distance;
      if (end <= last) {
        exchange(entries, getLong(text, at + 2) * factor, at + base + 2);
        long tail = getLong(text, end - 2);
        exchange(entries, tail * factor, end + base - 2);
        exchange(entries, (tail >>> Byte.SIZE) * factor, end + base - 1);
      }
      at = end;
      origin = end - firstStep;
    }
    lastDistance = repeat;
    return index;
  }

  /** A change loses the table's entries, so the short hash stays while its text is in reach. */
  private void adaptHash(byte[] text, int from) {
    long fewest = table.factorFor(FACTOR, FEWEST_HASHED_BYTES);
    if (starvedTo == starvedFrom || from - starvedTo > reach) {
      factor = usualFactor;
    } else if (factor != fewest) {
      factor = fewest;
      index(text, starvedFrom, starvedTo);
    }
  }
}
