package io.lzfa.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegexMatcherTest {
  private record Span(int start, int end) {}

  @ParameterizedTest
  @ValueSource(ints = {0, 1 << 20})
  void findsTheLeftmostLongestMatchesOfTheNaiveMatcher(int cacheBytes) {
    Random random = new Random(cacheBytes);
    int found = 0;
    for (int round = 0; round < 500; round++) {
      NaiveRegex regex = NaiveRegex.random(random, 1 + random.nextInt(5));
      // Attempts that run far, past checkpoints, and mostly fail.
      regex = random.nextBoolean() ? regex : regex.orFarBefore(NaiveRegex.random(random, 2));
      RegexMatcher matcher = RegexAutomaton.compile(regex.source()).newMatcher(cacheBytes);
      for (int texts = 0; texts < 2; texts++) {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        buffer.write('a');
        List<Span> expected = appendLine(random, regex, buffer);
        buffer.write('\n');
        expected.addAll(appendLine(random, regex, buffer));
        buffer.write(0xA9); // Outside the text, so it must not complete a character.
        matcher.reset(buffer.toByteArray(), 1, buffer.size() - 2);
        assertThat(spans(matcher)).as(regex.source()).isEqualTo(expected);
        found += expected.size();
      }
    }
    assertThat(found).isGreaterThan(5000);
  }

  @ParameterizedTest
  @CsvSource({"a|a.*b, 100000", "a|a(aaa)*b, 100000", "a*b, 0", "(a{7})*b|(a{5})*c, 0"})
  void attemptsThatRunFarStayLinear(String expression, int matches) {
    byte[] text = "a".repeat(100_000).getBytes(UTF_8);
    RegexMatcher matcher = RegexAutomaton.compile(expression).newMatcher();
    matcher.reset(text, 0, text.length);
    assertThat(spans(matcher)).hasSize(matches);
    assertThat(matcher.steps).isLessThan(50L * text.length);
  }

  @Test
  void thereAreNoPositionsWithoutAMatch() {
    RegexMatcher matcher = RegexAutomaton.compile("a").newMatcher();
    assertThat(matcher.find()).isFalse();
    matcher.reset(new byte[] {'a'}, 0, 1);
    assertThatIllegalStateException().isThrownBy(matcher::start);
    assertThat(spans(matcher)).containsExactly(new Span(0, 1));
    assertThatIllegalStateException().isThrownBy(matcher::end);
  }

  private static List<Span> spans(RegexMatcher matcher) {
    List<Span> spans = new ArrayList<>();
    while (matcher.find()) {
      spans.add(new Span(matcher.start(), matcher.end()));
    }
    return spans;
  }

  private static List<Span> appendLine(
      Random random, NaiveRegex regex, ByteArrayOutputStream text) {
    int kinds = NaiveRegex.CHARACTERS.length - random.nextInt(2);
    int[] line =
        random.ints(random.nextInt(70), 0, kinds).map(i -> NaiveRegex.CHARACTERS[i]).toArray();
    int[] offsets = new int[line.length + 1];
    for (int i = 0; i < line.length; i++) {
      offsets[i] = text.size();
      boolean stray = line[i] == NaiveRegex.STRAY;
      text.writeBytes(
          stray ? new byte[] {(byte) 0xC3} : Character.toString(line[i]).getBytes(UTF_8));
    }
    offsets[line.length] = text.size();
    List<Span> spans = new ArrayList<>();
    for (int start = 0; start < line.length; ) {
      BitSet starts = new BitSet();
      starts.set(start);
      int end = regex.ends().apply(line, starts).length() - 1;
      if (end > start) {
        spans.add(new Span(offsets[start], offsets[end]));
      }
      start = Math.max(end, start + 1);
    }
    return spans;
  }
}
