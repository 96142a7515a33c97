package io.lzfa.index;

import static io.lzfa.index.core.Transitions.NONE;

import io.lzfa.index.core.Dawg;
import io.lzfa.index.core.Graphviz;
import io.lzfa.index.core.Minimizer;
import io.lzfa.index.core.Occurrences;
import io.lzfa.index.core.States;
import io.lzfa.index.core.Transitions;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The canonical factor automaton (DAWG) of a text of up to 128 MiB that changes at both ends.
 *
 * <p>It has one state for each set of positions at which a factor ends: at most 2n - 1 states and
 * 3n - 4 transitions, for n of 3 or more. Updates work in place, and after any mix of them the
 * automaton is isomorphic to one built afresh from its text. They follow Šimánek, <i>The Factor
 * Automaton</i>, and Melichar and Šimánek, <i>Operation L-INSERT on Factor Automaton</i>; the
 * queries follow Crochemore and Hancart, <i>Automata for Matching Patterns</i>, section 7.
 *
 * <p>It holds about 72 bytes of heap for a byte of text, and about 100 with its table.
 *
 * <p>Queries marked <i>tabled</i> share a table that the first of them after an update builds in
 * O(n). Threads may query at the same time, but an update needs the automaton to itself.
 */
public final class FactorAutomaton {
  private final Dawg dawg = new Dawg();
  private final States states = dawg.states();

  // Its fields are final, so threads that race to build it each see a whole one.
  private @Nullable Occurrences table;

  /** Makes the automaton of the empty text. */
  public FactorAutomaton() {}

  /**
   * Builds the automaton of a text in O(n).
   *
   * @param text is copied
   * @return a new automaton
   * @throws IllegalArgumentException if the text is longer than 128 MiB
   */
  public static FactorAutomaton of(byte[] text) {
    Capacity.checkLength(text, Dawg.MAX_LENGTH);
    FactorAutomaton automaton = new FactorAutomaton();
    for (byte symbol : text) {
      automaton.append(symbol);
    }
    return automaton;
  }

  /**
   * Append: adds a byte at the end. A series of appends takes constant time for each; a single one
   * may take O(n).
   *
   * @param symbol the new last byte
   * @throws IllegalStateException if the text is 128 MiB long already
   */
  public void append(byte symbol) {
    dawg.append(symbol & 0xFF);
    table = null;
  }

  /**
   * L-INSERT: adds a byte at the start. It visits at most one state for each byte of the longest
   * repeated prefix, before or after, and the transitions of those that it adds or removes: O(n) at
   * worst, and that may recur.
   *
   * @param symbol the new first byte
   * @throws IllegalStateException if the text is 128 MiB long already
   */
  public void insertLeft(byte symbol) {
    dawg.insertLeft(symbol & 0xFF);
    table = null;
  }

  /**
   * L-DELETE: removes the first byte, at the cost of the {@link #insertLeft} that it undoes.
   *
   * @return the byte that was removed
   * @throws NoSuchElementException if the text is empty
   */
  public byte deleteLeft() {
    byte removed = prepareDelete(0);
    dawg.deleteLeft();
    return removed;
  }

  /**
   * R-DELETE: removes the last byte, at the cost of the {@link #append} that it undoes.
   *
   * @return the byte that was removed
   * @throws NoSuchElementException if the text is empty
   */
  public byte deleteRight() {
    byte removed = prepareDelete(length() - 1);
    dawg.deleteRight();
    return removed;
  }

  private byte prepareDelete(int index) {
    if (length() == 0) {
      throw new NoSuchElementException("the text is empty");
    }
    table = null;
    return (byte) dawg.symbol(index);
  }

  /** {@return the length of the text} */
  public int length() {
    return dawg.length();
  }

  /** {@return a copy of the text} */
  public byte[] text() {
    return factor(length(), length());
  }

  /** {@return the number of states, the initial one included} */
  public int stateCount() {
    return states.stateCount();
  }

  /** {@return the number of transitions} */
  public int transitionCount() {
    return states.transitionCount();
  }

  /**
   * {@return whether a pattern occurs in the text} O(m).
   *
   * @param pattern the bytes to look for
   */
  public boolean contains(byte[] pattern) {
    return states.read(pattern) != NONE;
  }

  /**
   * {@return whether the text ends with a pattern} O(m).
   *
   * @param pattern the bytes to look for
   */
  public boolean isSuffix(byte[] pattern) {
    return pattern.length <= length() && Arrays.equals(pattern, factor(length(), pattern.length));
  }

  /**
   * {@return the length of the longest prefix of a pattern that occurs in the text} O(m).
   *
   * @param pattern the bytes to look for
   */
  public int longestPrefix(byte[] pattern) {
    int state = Dawg.ROOT;
    int length = 0;
    while (length < pattern.length
        && (state = states.next(state, pattern[length] & 0xFF)) != NONE) {
      length++;
    }
    return length;
  }

  /**
   * {@return the first position of a pattern, or -1} O(m), tabled.
   *
   * @param pattern the bytes to look for
   */
  public int firstPosition(byte[] pattern) {
    int state = states.read(pattern);
    return state == NONE ? -1 : table().firstEnd(state) - pattern.length;
  }

  /**
   * {@return the last position of a pattern, or -1} O(m), tabled.
   *
   * @param pattern the bytes to look for
   */
  public int lastPosition(byte[] pattern) {
    int state = states.read(pattern);
    return state == NONE ? -1 : table().lastEnd(state) - pattern.length;
  }

  /**
   * {@return the number of occurrences of a pattern} O(m), tabled.
   *
   * @param pattern the bytes to look for
   */
  public int count(byte[] pattern) {
    int state = states.read(pattern);
    return state == NONE ? 0 : table().count(state);
  }

  /**
   * {@return all positions of a pattern, in rising order} O(m + k) and a sort, tabled.
   *
   * @param pattern the bytes to look for
   */
  public int[] positions(byte[] pattern) {
    int state = states.read(pattern);
    return state == NONE ? new int[0] : Positions.fromEnds(table().ends(state), pattern.length);
  }

  /** {@return the number of different factors, not counting the empty one} O(1), tabled. */
  public long distinctFactors() {
    return table().distinctFactors();
  }

  /**
   * {@return the longest factor that occurs twice; of several, the one that starts first} Tabled.
   */
  public byte[] longestRepeat() {
    Occurrences occurrences = table();
    int state = occurrences.longestRepeated();
    return factor(occurrences.firstEnd(state), dawg.longest(state));
  }

  /**
   * {@return the shortest factor that occurs once; of several, the one that starts first} It is
   * empty only if the text is. Tabled.
   */
  public byte[] shortestUnique() {
    Occurrences occurrences = table();
    int state = occurrences.shortestUnique();
    return factor(occurrences.firstEnd(state), dawg.shortest(state));
  }

  /**
   * Measures the factors of the text that end at each byte of another, in O(m).
   *
   * @param other the text to scan
   * @return at index {@code i}, the length of the longest factor that {@code other} has ending with
   *     {@code other[i]}
   */
  public int[] endingFactors(byte[] other) {
    int[] lengths = new int[other.length];
    int state = Dawg.ROOT;
    int length = 0;
    for (int i = 0; i < other.length; i++) {
      int next;
      while ((next = states.next(state, other[i] & 0xFF)) == NONE && state != Dawg.ROOT) {
        state = states.suffixLink(state);
        length = dawg.longest(state);
      }
      if (next != NONE) {
        state = next;
        length++;
      }
      lengths[i] = length;
    }
    return lengths;
  }

  /**
   * {@return the longest factor in common with another text; of several, the first there} O(m).
   *
   * @param other the text to scan
   */
  public byte[] longestCommonFactor(byte[] other) {
    int[] lengths = endingFactors(other);
    int start = 0;
    int longest = 0;
    for (int i = 0; i < lengths.length; i++) {
      if (lengths[i] > longest) {
        longest = lengths[i];
        start = i + 1 - longest;
      }
    }
    return Arrays.copyOfRange(other, start, start + longest);
  }

  /**
   * {@return the subword distance to another text} That is the number of bytes of the two that lie
   * outside a longest common factor. O(m).
   *
   * @param other the text to scan
   */
  public long subwordDistance(byte[] other) {
    int common = Arrays.stream(endingFactors(other)).max().orElse(0);
    return (long) length() + other.length - 2L * common;
  }

  /**
   * Finds the rotations of the text ({@code vu}, for a text {@code uv}) in another, in O(n + m). It
   * builds the automaton of the text written twice.
   *
   * @param other the text to scan
   * @return the positions in {@code other} where a rotation starts, in rising order
   * @throws IllegalStateException if the text is longer than 64 MiB
   */
  public int[] rotationsIn(byte[] other) {
    int length = length();
    if (length == 0) {
      return Positions.ofEmptyPattern(other.length);
    }
    if (length > Dawg.MAX_LENGTH / 2) {
      throw new IllegalStateException(
          "rotations need a text of at most " + Dawg.MAX_LENGTH / 2 + " bytes, not " + length);
    }
    FactorAutomaton doubled = new FactorAutomaton();
    for (int i = 0; i < 2 * length - 1; i++) {
      doubled.append((byte) dawg.symbol(i % length));
    }
    int[] lengths = doubled.endingFactors(other);
    return IntStream.rangeClosed(0, other.length - length)
        .filter(start -> lengths[start + length - 1] >= length)
        .toArray();
  }

  /** {@return the smallest automaton that accepts the factors of the text as it is now} O(n). */
  public Minimal minimal() {
    return new Minimal(Minimizer.minimize(dawg));
  }

  /**
   * {@return a drawing in Graphviz's DOT language, with the suffix links dashed} Equal texts give
   * equal drawings, however they came about.
   */
  public String toDot() {
    return Graphviz.draw(states);
  }

  private Occurrences table() {
    Occurrences built = table;
    if (built == null) {
      built = new Occurrences(dawg);
      table = built;
    }
    return built;
  }

  private byte[] factor(int end, int length) {
    byte[] factor = new byte[length];
    for (int i = 0; i < length; i++) {
      factor[i] = (byte) dawg.symbol(end - length + i);
    }
    return factor;
  }

  /**
   * The minimal factor automaton of a text (Crochemore and Hancart, section 7.6). It merges states
   * that differ only in where their factors end, so it knows no positions. Immutable.
   */
  public static final class Minimal {
    private final Transitions automaton;

    private Minimal(Transitions automaton) {
      this.automaton = automaton;
    }

    /**
     * {@return whether a pattern occurs in the text} O(m).
     *
     * @param pattern the bytes to look for
     */
    public boolean contains(byte[] pattern) {
      return automaton.read(pattern) != NONE;
    }

    /** {@return the number of states, the initial one included} */
    public int stateCount() {
      return automaton.stateCount();
    }

    /** {@return the number of transitions} */
    public int transitionCount() {
      return automaton.transitionCount();
    }

    /** {@return a drawing in Graphviz's DOT language} */
    public String toDot() {
      return Graphviz.draw(automaton);
    }
  }
}
