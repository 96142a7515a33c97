package io.lzfa.entropy.huffman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HuffmanTest {
  private static final int CAPACITY = 1100;
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

  private final CodeLengths builder = new CodeLengths(CAPACITY);

  @Test
  void codesAreAsCheapAsAnExhaustiveSearchFinds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      int[] counts = counts(random, 2 + random.nextInt(trial % 10 == 0 ? 70 : 14));
      int[] sorted = Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
      int least = 32 - Integer.numberOfLeadingZeros(sorted.length - 1);
      int limit = least + random.nextInt(random.nextBoolean() ? 3 : 16 - least);
      assertThat(CodeLengths.cost(counts, completeCode(counts, limit), counts.length))
          .isEqualTo(cheapest(sorted, sorted.length, 1, 2, limit, new HashMap<>()));
    }
  }

  @Test
  void aFoldedCodeIsCompleteAndNearlyAsCheap() {
    Random random = new Random(4);
    int dearer = 0;
    for (int trial = 0; trial < 300; trial++) {
      int[] counts = counts(random, 2 + random.nextInt(255));
      long folded = CodeLengths.cost(counts, completeCode(counts, 11, false), counts.length);
      long least = CodeLengths.cost(counts, completeCode(counts, 11), counts.length);
      assertThat(folded).isBetween(least, least + least / 20);
      dearer += folded > least ? 1 : 0;
    }
    assertThat(dearer).isPositive();
  }

  @Test
  void largeAlphabetsGetCompleteCodes() {
    Random random = new Random(2);
    for (int trial = 0; trial < 100; trial++) {
      completeCode(counts(random, CAPACITY - trial), 11 + trial % 5);
    }
  }

  @Test
  void fewerThanTwoSymbolsNeedNoTree() {
    byte[] lengths = {9, 9, 9};
    assertThat(builder.compute(new int[3], 3, 7, lengths)).isZero();
    assertThat(lengths).containsExactly(0, 0, 0);
    assertThat(builder.compute(new int[] {0, 5, 0}, 3, 7, lengths)).isOne();
    assertThat(lengths).containsExactly(0, 1, 0);
  }

  @Test
  void aLimitWithTooFewWordsIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.compute(new int[] {1, 1, 1}, 3, 1, new byte[3]));
  }

  @Test
  void wordsAreThoseOfTheExampleInRfc1951() {
    int[] words = new int[9];
    new CanonicalCode().assign(new byte[] {3, 3, 3, 3, 3, 2, 4, 4, 0}, 9, words);
    assertThat(words).containsExactly(0b010, 0b110, 0b001, 0b101, 0b011, 0b00, 0b0111, 0b1111, 0);
  }

  @Test
  void smoothingEvensNoiseAndKeepsPeaksAndGaps() {
    int[] counts = {2, 1, 2, 0, 1, 2, 2, 900, 0, 0, 0, 0, 0, 300, 0};
    int[] smoothed = new int[counts.length];
    new CountSmoother(counts.length).smooth(counts, counts.length, 3, 5, smoothed);
    assertThat(smoothed).containsExactly(22, 22, 22, 22, 22, 22, 22, 14400, 0, 0, 0, 0, 0, 4800, 0);
  }

  @Test
  void smoothingLosesNoSymbol() {
    Random random = new Random(3);
    CountSmoother smoother = new CountSmoother(CAPACITY);
    for (int trial = 0; trial < 200; trial++) {
      int[] counts = Arrays.stream(counts(random, 2 + 5 * trial)).map(c -> c % 99_991).toArray();
      int[] smoothed = new int[counts.length];
      smoother.smooth(counts, counts.length, 3, 5, smoothed);
      for (int symbol = 0; symbol < counts.length; symbol++) {
        assertThat(smoothed[symbol]).isGreaterThanOrEqualTo(Math.min(1, counts[symbol]));
      }
    }
  }

  /** Counts of very different sizes, of which at least two are positive. */
  private static int[] counts(Random random, int size) {
    int bits = 1 + random.nextInt(30);
    int[] counts = new int[size];
    Arrays.setAll(counts, symbol -> random.nextInt(2 << random.nextInt(bits) >>> 1));
    counts[0]++;
    counts[size - 1]++;
    return counts;
  }

  private byte[] completeCode(int[] counts, int limit) {
    return completeCode(counts, limit, true);
  }

  private byte[] completeCode(int[] counts, int limit, boolean exact) {
    byte[] lengths = new byte[counts.length];
    builder.compute(counts, counts.length, limit, exact, lengths);
    int space = 0;
    for (int symbol = 0; symbol < counts.length; symbol++) {
      int length = lengths[symbol];
      assertThat(length).isBetween(Math.min(1, counts[symbol]), counts[symbol] == 0 ? 0 : limit);
      space += length == 0 ? 0 : 1 << (limit - length);
    }
    assertThat(space).isEqualTo(1 << limit);
    return lengths;
  }

  /** Gives the commonest symbol left one of the free nodes at this depth, or goes deeper. */
  private static long cheapest(
      int[] sorted, int left, int depth, int free, int limit, Map<List<Integer>, Long> known) {
    if (left == 0) {
      return 0;
    }
    if (free == 0 || depth > limit) {
      return IMPOSSIBLE;
    }
    List<Integer> key = List.of(left, depth, free);
    if (!known.containsKey(key)) {
      long here = cheapest(sorted, left - 1, depth, free - 1, limit, known);
      long deeper = cheapest(sorted, left, depth + 1, Math.min(2 * free, left), limit, known);
      known.put(key, Math.min(here + (long) depth * sorted[left - 1], deeper));
    }
    return known.get(key);
  }
}
