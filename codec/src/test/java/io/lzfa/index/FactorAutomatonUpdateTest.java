package io.lzfa.index;

import static io.lzfa.index.Texts.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Drawings are equal exactly when the automata, with their suffix links, are isomorphic. */
class FactorAutomatonUpdateTest {
  @ParameterizedTest
  @CsvSource({"2, 10", "3, 6"})
  void everyUpdateOfEveryShortTextGivesTheAutomatonOfItsEndSets(int letters, int maxLength) {
    Map<String, String> drawings = new HashMap<>();
    Texts.allWords(letters, maxLength + 1).forEach(word -> drawings.put(word, byDefinition(word)));
    for (String word : Texts.allWords(letters, maxLength)) {
      FactorAutomaton automaton = FactorAutomaton.of(bytes(word));
      for (char letter = 'a'; letter < 'a' + letters; letter++) {
        automaton.insertLeft((byte) letter);
        assertThat(automaton.toDot()).isEqualTo(drawings.get(letter + word));
        automaton.deleteRight();
        String shifted = (letter + word).substring(0, word.length());
        assertThat(automaton.toDot()).isEqualTo(drawings.get(shifted));
        automaton.append((byte) (letter + word).charAt(word.length()));
        assertThat(automaton.toDot()).isEqualTo(drawings.get(letter + word));
        assertThat(automaton.deleteLeft()).isEqualTo((byte) letter);
        assertThat(automaton.toDot()).isEqualTo(drawings.get(word));
      }
    }
  }

  @Property(tries = 60, seed = "1")
  void anyMixOfUpdatesGivesAFreshBuild(@ForAll long seed) {
    Random random = new Random(seed);
    wander(random, Texts.repetitive(random, 3000));
  }

  @ParameterizedTest
  @EnumSource
  void soItDoesOnHardTexts(Texts.Hard hard) {
    wander(new Random(2), hard.text(4000));
  }

  /** Moves both ends of a stretch of the text about. */
  private static void wander(Random random, byte[] text) {
    FactorAutomaton automaton = new FactorAutomaton();
    int from = text.length / 2;
    int to = from;
    for (int round = 0; round < 30; round++) {
      int operation = round < 4 ? round % 2 : random.nextInt(4);
      for (int steps = 1 + random.nextInt(1 << random.nextInt(11)); steps > 0; steps--) {
        if (operation == 0 && to < text.length) {
          automaton.append(text[to++]);
        } else if (operation == 1 && from > 0) {
          automaton.insertLeft(text[--from]);
        } else if (operation == 2 && from < to) {
          assertThat(automaton.deleteLeft()).isEqualTo(text[from++]);
        } else if (operation == 3 && from < to) {
          assertThat(automaton.deleteRight()).isEqualTo(text[--to]);
        }
        operation = random.nextInt(100) == 0 ? random.nextInt(4) : operation;
      }
      byte[] held = Arrays.copyOfRange(text, from, to);
      FactorAutomaton fresh = FactorAutomaton.of(held);
      assertThat(automaton.text()).isEqualTo(held);
      assertThat(automaton.toDot()).isEqualTo(fresh.toDot());
      assertThat(automaton.stateCount()).isEqualTo(fresh.stateCount());
      assertThat(automaton.transitionCount()).isEqualTo(fresh.transitionCount());
      assertThat(automaton.distinctFactors()).isEqualTo(fresh.distinctFactors());
      byte[] pattern = Texts.pattern(random, held);
      assertThat(automaton.positions(pattern)).isEqualTo(Texts.positions(held, pattern));
    }
  }

  @Test
  void hasThePapersSizes() {
    assertSize(FactorAutomaton.of(bytes("abba")), 6, 7);
    assertSize(FactorAutomaton.of(bytes("aabbabb")), 11, 13);
    assertSize(FactorAutomaton.of(bytes("a" + "b".repeat(998) + "c")), 1998, 2996);
    FactorAutomaton automaton = FactorAutomaton.of(bytes("b".repeat(1000)));
    assertSize(automaton, 1001, 1000);
    automaton.insertLeft((byte) 'a');
    assertSize(automaton, 2001, 2001);
    automaton.deleteLeft();
    assertSize(automaton, 1001, 1000);
  }

  @Test
  void staysWithinTheSizeBounds() {
    for (String word : Texts.allWords(3, 8)) {
      int n = word.length();
      if (n > 3) {
        FactorAutomaton automaton = FactorAutomaton.of(bytes(word));
        assertThat(automaton.stateCount()).isBetween(n + 1, 2 * n - 1);
        assertThat(automaton.transitionCount()).isBetween(n, 3 * n - 4);
        assertThat(automaton.minimal().stateCount()).isBetween(n + 1, 2 * n - 2);
      }
    }
  }

  @Test
  void needsNoDeepStackForALongRun() {
    int run = 300_000;
    FactorAutomaton automaton = FactorAutomaton.of(new byte[run]);
    automaton.insertLeft((byte) 1);
    assertSize(automaton, 2 * run + 1, 2 * run + 1);
    assertThat(automaton.count(new byte[1])).isEqualTo(run);
    assertThat(automaton.minimal().stateCount()).isEqualTo(run + 2);
    automaton.deleteLeft();
    assertSize(automaton, run + 1, run);
  }

  @Test
  void refusesToDeleteFromAnEmptyText() {
    FactorAutomaton automaton = new FactorAutomaton();
    assertThatThrownBy(automaton::deleteLeft).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(automaton::deleteRight).hasMessage("the text is empty");
    assertSize(automaton, 1, 0);
  }

  private static void assertSize(FactorAutomaton automaton, int states, int transitions) {
    assertThat(automaton.stateCount()).isEqualTo(states);
    assertThat(automaton.transitionCount()).isEqualTo(transitions);
  }

  /** The subset construction: a state is a set of end positions, as bits. */
  private static String byDefinition(String word) {
    byte[] text = bytes(word);
    StringBuilder dot = new StringBuilder("digraph {\n  rankdir=LR\n  node [shape=circle]\n  0\n");
    List<Integer> sets = new ArrayList<>(List.of((2 << text.length) - 1));
    for (int state = 0; state < sets.size(); state++) {
      for (char letter = 'a'; letter <= 'c'; letter++) {
        int next = 0;
        for (int end = 0; end < text.length; end++) {
          next |= text[end] == letter ? (sets.get(state) & 1 << end) << 1 : 0;
        }
        if (next != 0) {
          if (!sets.contains(next)) {
            sets.add(next);
          }
          dot.append("  " + state + " -> " + sets.indexOf(next) + " [label=\"" + letter + "\"]\n");
        }
      }
    }
    for (int state = 1; state < sets.size(); state++) {
      int own = sets.get(state);
      int smallestSuperset = sets.get(0);
      for (int set : sets) {
        smallestSuperset &= set != own && (set & own) == own ? set : -1;
      }
      dot.append("  " + state + " -> " + sets.indexOf(smallestSuperset));
      dot.append(" [style=dashed, color=gray, constraint=false]\n");
    }
    return dot.append("}\n").toString();
  }
}
