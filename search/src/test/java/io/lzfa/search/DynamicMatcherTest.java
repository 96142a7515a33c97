package io.lzfa.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.lzfa.search.DynamicMatcher.Change;
import java.util.Arrays;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DynamicMatcherTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 8, 25, 120})
  void replacementsAgreeWithTheNaiveMatcher(int maxLength) {
    Random random = new Random(maxLength);
    int severalGained = 0;
    for (int round = 0; round < 500; round++) {
      int letters = 1 + random.nextInt(3);
      byte[] pattern = Texts.repetitive(random, 1 + random.nextInt(maxLength), letters);
      byte[] original = Texts.around(random, pattern, 1 + random.nextInt(5 * maxLength), letters);
      byte[] text = original.clone();
      DynamicMatcher matcher = DynamicMatcher.of(pattern, text);
      int position = 0;
      for (int edit = 0; edit < 60; edit++) {
        // Most damage is mended at once, or a long pattern would soon have no occurrences left.
        boolean mend = text[position] != original[position] && random.nextInt(8) > 0;
        position = mend ? position : random.nextInt(text.length);
        byte value = mend ? original[position] : Texts.letter(random, letters + 1);
        Change change = replaceAndCheck(matcher, pattern, text, position, value);
        severalGained += change.gained().count() > 2 ? 1 : 0;
      }
      assertThat(matcher.occurrences()).isEqualTo(Texts.naiveStarts(pattern, text));
    }
    assertThat(severalGained).isGreaterThan(100);
  }

  @Test
  void everyShortBinaryPatternAgreesOnEveryText() {
    for (int code = 2; code < 1 << 7; code++) {
      byte[] pattern = new byte[31 - Integer.numberOfLeadingZeros(code)];
      for (int i = 0; i < pattern.length; i++) {
        pattern[i] = (byte) (code >> i & 1);
      }
      byte[] text = new byte[10];
      DynamicMatcher matcher = DynamicMatcher.of(pattern, text);
      // A Gray code reaches each text by one replacement.
      for (int step = 1; step < 1 << text.length; step++) {
        int position = Integer.numberOfTrailingZeros(step);
        replaceAndCheck(matcher, pattern, text, position, (byte) (text[position] ^ 1));
      }
    }
  }

  @Test
  void oneProgressionHoldsAnyNumberOfOccurrences() {
    DynamicMatcher matcher =
        DynamicMatcher.of("ab".repeat(5000).getBytes(UTF_8), "ab".repeat(20_000).getBytes(UTF_8));
    Progression all = new Progression(10_002, 2, 5000);
    assertThat(matcher.replace(20_000, (byte) 'x')).isEqualTo(new Change(all, Progression.EMPTY));
    assertThat(matcher.replace(20_000, (byte) 'a')).isEqualTo(new Change(Progression.EMPTY, all));
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "random", "repetitive", "fibonacci"})
  void replacementMakesLogarithmicallyFewQueries(String kind) {
    Random random = new Random(1);
    int log = 15;
    byte[] pattern =
        switch (kind) {
          case "run" -> Texts.random(random, 1 << log, 1);
          case "random" -> Texts.random(random, 1 << log, 2);
          case "repetitive" -> Texts.repetitive(random, 1 << log, 2);
          default -> fibonacci(1 << log);
        };
    byte[] text = Texts.around(random, pattern, 4 << log, 2);
    int[] queries = {0};
    PatternIndex index =
        new PatternIndex(pattern) {
          @Override
          int commonPrefix(int a, int b) {
            queries[0]++;
            return super.commonPrefix(a, b);
          }
        };
    DynamicMatcher matcher = new DynamicMatcher(pattern, text.clone(), index);
    for (int edit = 0; edit < 2000; edit++) {
      int position = random.nextInt(text.length);
      for (byte value : new byte[] {Texts.letter(random, 2), text[position]}) {
        queries[0] = 0;
        matcher.replace(position, value);
        assertThat(queries[0]).isLessThan(25 * log);
      }
    }
  }

  @Test
  void positionSetAgreesWithATreeSet() {
    Random random = new Random(2);
    for (int max : new int[] {2, 63, 64, 4095, 4096, 1 << 20}) {
      PositionSet set = new PositionSet(max);
      TreeSet<Integer> expected = new TreeSet<>(Arrays.asList(0, max));
      expected.forEach(set::add);
      for (int step = 0; step < 2000; step++) {
        int position = 1 + random.nextInt(max - 1);
        assertEquals(expected.lower(position), set.before(position));
        assertEquals(expected.higher(position), set.after(position));
        int member = expected.ceiling(position);
        if (random.nextBoolean() && member < max) {
          expected.remove(member);
          set.remove(member);
        } else {
          expected.add(position);
          set.add(position);
        }
      }
    }
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatThrownBy(() -> DynamicMatcher.of(new byte[0], new byte[1]))
        .hasMessage("the pattern is empty");
    DynamicMatcher empty = DynamicMatcher.of(new byte[1], new byte[0]);
    assertThatThrownBy(() -> empty.replace(0, (byte) 0))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "-1, 0, 1",
    "5, -1, 2",
    "0, 0, -1",
    "1, 0, 0",
    "1, 1, 1",
    "1, 0, 2",
    "2147483647, 1, 2"
  })
  void aProgressionHasOneForm(int first, int step, int count) {
    assertThatThrownBy(() -> new Progression(first, step, count))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static Change replaceAndCheck(
      DynamicMatcher matcher, byte[] pattern, byte[] text, int position, byte value) {
    int[] before = Texts.naiveStarts(pattern, text);
    text[position] = value;
    int[] after = Texts.naiveStarts(pattern, text);
    Change change = matcher.replace(position, value);
    assertArrayEquals(minus(before, after), change.lost().positions().toArray());
    assertArrayEquals(minus(after, before), change.gained().positions().toArray());
    assertEquals(after.length, matcher.count());
    return change;
  }

  private static int[] minus(int[] all, int[] others) {
    return Arrays.stream(all).filter(start -> Arrays.binarySearch(others, start) < 0).toArray();
  }

  private static byte[] fibonacci(int length) {
    String word = "\177";
    while (word.length() < length) {
      word = word.replace("\177", "\177x").replace("\200", "\177").replace('x', '\200');
    }
    return word.substring(0, length).getBytes(ISO_8859_1);
  }
}
