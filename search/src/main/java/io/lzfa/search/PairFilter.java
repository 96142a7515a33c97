package io.lzfa.search;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Passes, eight at a time, the places where none of a few words can start, judging by two bytes of
 * each. That is several times faster than an automaton, whose every step waits for the one before.
 */
final class PairFilter {
  static final int MAX_WORDS = 3;

  private static final long ONES = 0x0101010101010101L;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** From the first byte to the second, which is the last of the shortest word. */
  private final int span;

  private final boolean several;
  private final long[] firsts = new long[MAX_WORDS];
  private final long[] seconds = new long[MAX_WORDS];
  private final long[] firstMasks = new long[MAX_WORDS];
  private final long[] secondMasks = new long[MAX_WORDS];

  /** Takes from one to {@link #MAX_WORDS} words, none of them empty. */
  PairFilter(List<Outline> words) {
    span = Outline.shortest(words) - 1;
    several = words.size() > 1;
    for (int i = 0; i < MAX_WORDS; i++) {
      Outline word = words.get(i % words.size());
      firsts[i] = word.byteAt(0) * ONES;
      seconds[i] = word.byteAt(span) * ONES;
      firstMasks[i] = ~(word.unknownBitsAt(0) * ONES);
      secondMasks[i] = ~(word.unknownBitsAt(span) * ONES);
    }
  }

  /**
   * The first place that is not ruled out. It is below {@code to} if {@code from} is, since a word
   * that starts near there may end in the next buffer.
   */
  int skip(byte[] buffer, int from, int to) {
    int i = from;
    for (int limit = to - span - Long.BYTES; i < limit; i += Long.BYTES) {
      long first = (long) LONGS.get(buffer, i);
      long second = (long) LONGS.get(buffer, i + span);
      long hits = hits(0, first, second);
      if (several) {
        hits |= hits(1, first, second) | hits(2, first, second);
      }
      if (hits != 0) {
        return i + (Long.numberOfTrailingZeros(hits) >>> 3);
      }
    }
    return i;
  }

  /** The lowest bit set lies in the first of the eight places where both bytes agree. */
  private long hits(int word, long first, long second) {
    long differences =
        ((first ^ firsts[word]) & firstMasks[word])
            | ((second ^ seconds[word]) & secondMasks[word]);
    return (differences - ONES) & ~differences & (ONES << 7);
  }
}
