package io.lzfa.index;

import static io.lzfa.index.Texts.bytes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FactorAutomatonQueryTest {
  @Property(tries = 200, seed = "3")
  void findsPatternsWhereAPlainSearchDoes(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] text = Texts.repetitive(random, random.nextInt(1 << random.nextInt(13)));
    FactorAutomaton automaton = FactorAutomaton.of(text);
    FactorAutomaton.Minimal minimal = automaton.minimal();
    for (int i = 0; i < 30; i++) {
      byte[] pattern = Texts.pattern(random, text);
      int[] expected = Texts.positions(text, pattern);
      assertThat(automaton.positions(pattern)).isEqualTo(expected);
      assertThat(automaton.count(pattern)).isEqualTo(expected.length);
      assertThat(automaton.contains(pattern)).isEqualTo(expected.length > 0);
      assertThat(minimal.contains(pattern)).isEqualTo(expected.length > 0);
      assertThat(automaton.firstPosition(pattern)).isEqualTo(string(text).indexOf(string(pattern)));
      assertThat(automaton.lastPosition(pattern))
          .isEqualTo(string(text).lastIndexOf(string(pattern)));
      int prefix = pattern.length;
      while (!string(text).contains(string(pattern).substring(0, prefix))) {
        prefix--;
      }
      assertThat(automaton.longestPrefix(pattern)).isEqualTo(prefix);
    }
  }

  @Property(tries = 300, seed = "4")
  void describesTheTextAsItsFactorsDo(@ForAll long seed) {
    Random random = new Random(seed);
    String text = string(Texts.repetitive(random, random.nextInt(50)));
    FactorAutomaton automaton = FactorAutomaton.of(bytes(text));
    String repeat = "";
    for (int start = 0; start < text.length(); start++) {
      for (int end = start + repeat.length() + 1; end <= text.length(); end++) {
        if (text.indexOf(text.substring(start, end), start + 1) > 0) {
          repeat = text.substring(start, end);
        }
      }
    }
    assertThat(string(automaton.longestRepeat())).isEqualTo(repeat);
    assertThat(automaton.distinctFactors()).isEqualTo(factors(text).size() - 1);
  }

  @Test
  void knowsSuffixesAndTheShortestUniqueFactorAfterUpdates() {
    List<String> patterns = Texts.allWords(3, 3);
    for (String text : Texts.allWords(3, 6)) {
      FactorAutomaton automaton = FactorAutomaton.of(bytes("b" + text + "a"));
      automaton.deleteLeft();
      automaton.deleteRight();
      assertThat(
              factors(text).stream()
                  .filter(factor -> text.indexOf(factor) == text.lastIndexOf(factor))
                  .min(Comparator.comparing(String::length).thenComparing(f -> text.indexOf(f))))
          .hasValue(string(automaton.shortestUnique()));
      assertThat(patterns.stream().filter(pattern -> automaton.isSuffix(bytes(pattern))))
          .isEqualTo(patterns.stream().filter(text::endsWith).toList());
    }
  }

  @Property(tries = 400, seed = "5")
  void scansAnotherText(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] both = Texts.repetitive(random, 150);
    int length = random.nextInt(2 << random.nextInt(6));
    String text = string(Arrays.copyOf(both, length));
    String other = string(Arrays.copyOfRange(both, length, length + random.nextInt(80)));
    FactorAutomaton automaton = FactorAutomaton.of(bytes(text));
    int[] ending = new int[other.length()];
    String common = "";
    for (int end = 1; end <= other.length(); end++) {
      int start = 0;
      while (!text.contains(other.substring(start, end))) {
        start++;
      }
      ending[end - 1] = end - start;
      common = end - start > common.length() ? other.substring(start, end) : common;
    }
    assertThat(automaton.endingFactors(bytes(other))).isEqualTo(ending);
    assertThat(string(automaton.longestCommonFactor(bytes(other)))).isEqualTo(common);
    assertThat(automaton.subwordDistance(bytes(other)))
        .isEqualTo(text.length() + other.length() - 2 * common.length());
    assertThat(automaton.rotationsIn(bytes(other)))
        .isEqualTo(
            IntStream.rangeClosed(0, other.length() - length)
                .filter(at -> (text + text).contains(other.substring(at, at + length)))
                .toArray());
  }

  @Test
  void theMinimalAutomatonHasAStateForEachSetOfContinuations() {
    for (String word : Texts.allWords(3, 7)) {
      Set<String> factors = factors(word);
      Set<Set<String>> classes = new HashSet<>();
      for (String factor : factors) {
        classes.add(
            factors.stream()
                .filter(rest -> factors.contains(factor + rest))
                .collect(Collectors.toSet()));
      }
      FactorAutomaton.Minimal minimal = FactorAutomaton.of(bytes(word)).minimal();
      assertThat(minimal.stateCount()).isEqualTo(classes.size());
      assertThat((long) minimal.transitionCount())
          .isEqualTo(classes.stream().flatMap(Set::stream).filter(s -> s.length() == 1).count());
    }
  }

  @Test
  void theMinimalAutomatonOutlivesUpdates() {
    FactorAutomaton automaton = FactorAutomaton.of(bytes("ab"));
    FactorAutomaton.Minimal minimal = automaton.minimal();
    automaton.deleteRight();
    assertThat(minimal.contains(bytes("ab"))).isTrue();
    assertThat(minimal.toDot()).contains("0 -> 2 [label=\"b\"]").doesNotContain("dashed");
  }

  @Test
  void drawsAnyByte() {
    assertThat(FactorAutomaton.of(new byte[] {'"', '\\', ' ', '\n', -1}).toDot())
        .contains("\"\\\"\"", "\"\\\\\"", "\"0x20\"", "\"0x0a\"", "\"0xff\"");
  }

  private static Set<String> factors(String text) {
    Set<String> factors = new HashSet<>();
    for (int start = 0; start <= text.length(); start++) {
      for (int end = start; end <= text.length(); end++) {
        factors.add(text.substring(start, end));
      }
    }
    return factors;
  }

  private static String string(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
