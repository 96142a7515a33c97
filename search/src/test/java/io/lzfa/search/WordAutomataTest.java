package io.lzfa.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.search.Texts.Match;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The automata for one word and for many, and the contract of every search. */
class WordAutomataTest {
  private static final byte[] ABA = "aba".getBytes(UTF_8);

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 20, 250, 600})
  void oneWordAgreesWithTheNaiveMatcher(int minLength) {
    Random random = new Random(minLength);
    for (int round = 0; round < 400; round++) {
      int letters = 1 + random.nextInt(5);
      byte[] word = Texts.repetitive(random, minLength + random.nextInt(12), letters);
      byte[] text = Texts.around(random, word, random.nextInt(8 * word.length + 99), letters + 1);
      assertThat(Texts.search(WordAutomaton.of(word)::newSearch, text, random))
          .isEqualTo(naive(List.of(word), text));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 40, 1 << 22})
  void dictionaryAgreesWithTheNaiveMatcherForAnyShareOfMatrixRows(int matrixCells) {
    Random random = new Random(matrixCells);
    for (int round = 0; round < 600; round++) {
      int letters = round % 20 == 0 ? 256 : 1 + random.nextInt(4);
      byte[] text = Texts.random(random, 400, letters);
      List<byte[]> words = new ArrayList<>();
      for (int i = random.nextInt(30); i > 0; i--) {
        int from = random.nextInt(390);
        words.add(Arrays.copyOfRange(text, from, from + 1 + random.nextInt(9)));
        words.add(Texts.random(random, 1 + random.nextInt(9), letters));
      }
      assertThat(Texts.search(new DictionaryAutomaton(words, matrixCells)::newSearch, text, random))
          .isEqualTo(naive(words, text));
    }
  }

  @Test
  void emptyWordsAreRefused() {
    assertThatThrownBy(() -> WordAutomaton.of(new byte[0])).hasMessage("the word is empty");
    assertThatThrownBy(() -> DictionaryAutomaton.of(List.of(ABA, new byte[0])))
        .hasMessage("word 1 is empty");
  }

  static Stream<MatchingAutomaton> automata() {
    return Stream.of(
        WordAutomaton.of(ABA), DictionaryAutomaton.of(List.of(ABA)), RegexAutomaton.compile("aba"));
  }

  @ParameterizedTest
  @MethodSource("automata")
  void listenerEndsTheSearchUntilItIsReset(MatchingAutomaton automaton) {
    List<Long> ends = new ArrayList<>();
    Search search = automaton.newSearch((end, word) -> !ends.add(end));
    byte[] text = "abababa".getBytes(UTF_8);
    assertThat(search.feed(text, 0, 2)).isTrue();
    assertThat(search.feed(text, 2, 5)).isFalse();
    assertThat(search.feed(text, 0, 7)).isFalse();
    search.finish();
    search.reset();
    search.feed(text, 1, 6);
    assertThat(ends).containsExactly(3L, 4L);
    assertThatThrownBy(() -> search.feed(text, 5, 3)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @MethodSource("automata")
  void listenerThatThrowsEndsTheSearch(MatchingAutomaton automaton) {
    Search search =
        automaton.newSearch(
            (end, word) -> {
              throw new IllegalStateException("at " + end);
            });
    byte[] text = "xabax".getBytes(UTF_8);
    assertThatThrownBy(() -> search.feed(text, 0, 5)).hasMessage("at 4");
    assertThat(search.feed(text, 0, 5)).isFalse();
    search.reset();
    assertThatThrownBy(() -> search.feed(text, 1, 4)).hasMessage("at 3");
  }

  private static List<Match> naive(List<byte[]> words, byte[] text) {
    List<Match> matches = new ArrayList<>();
    for (int index = 0; index < words.size(); index++) {
      byte[] word = words.get(index);
      if (words.subList(0, index).stream().noneMatch(earlier -> Arrays.equals(earlier, word))) {
        for (int start : Texts.naiveStarts(word, text)) {
          matches.add(new Match(start + word.length, index));
        }
      }
    }
    matches.sort(
        Comparator.comparingLong(Match::end).thenComparing(m -> -words.get(m.word()).length));
    return matches;
  }
}
