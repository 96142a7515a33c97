package io.lzfa.match;

import static io.lzfa.match.StatePool.NONE;

/** The automaton of a dictionary's end. It never changes, so any number of texts may walk it. */
public final class FrozenAutomaton {
  /** It holds the last so many bytes; {@link LongRepeats} reach the rest. */
  private static final int MAX_LENGTH = 1 << 20;

  private static final long BUDGET = 48 << 20;
  private static final int STEP = 1 << 12;

  private final byte[] dictionary;
  private final int lengthCap;
  private final StampedAutomaton automaton;

  /** Indexes a dictionary, which must not change. */
  public FrozenAutomaton(byte[] dictionary, int lengthCap) {
    this.dictionary = dictionary;
    this.lengthCap = lengthCap;
    int end = dictionary.length;
    int length = Math.min(end, MAX_LENGTH);
    SlidingAutomatonFinder finder = new SlidingAutomatonFinder(length, lengthCap, BUDGET);
    finder.expect(length);
    Matches unused = new Matches(0);
    for (int from = end - length; from < end; from += STEP) {
      unused.clear(from);
      finder.find(dictionary, from, Math.min(end, from + STEP), end, unused);
    }
    automaton = finder.automaton();
    automaton.stampPath();
  }

  /** The most heap that the automaton of so long a dictionary holds. */
  public static long memory(int dictionaryLength) {
    return SlidingAutomatonFinder.memory(
        Math.min(dictionaryLength, MAX_LENGTH), MatchFinder.MAX_LENGTH_CAP, BUDGET);
  }

  int lengthCap() {
    return lengthCap;
  }

  int dictionaryLength() {
    return dictionary.length;
  }

  /** The state of the two bytes before {@code end}, or {@link StatePool#NONE}. */
  int pairState(byte[] text, int end) {
    return automaton.knownPairState(StampedAutomaton.pairBefore(text, end));
  }

  /** Where a state or leaf leads on a byte, or {@link StatePool#NONE}. */
  int next(int state, byte label) {
    if (state < 0) {
      return -state < dictionary.length && dictionary[-state] == label ? state - 1 : NONE;
    }
    StatePool pool = automaton.pool();
    return pool.targetIn(pool.unitFor(state, label & 0xFF), label & 0xFF);
  }

  /** The last position at which the strings of a state or leaf end. */
  int lastEnd(int state) {
    return state < 0 ? -state : automaton.pool().stamp(state);
  }
}
