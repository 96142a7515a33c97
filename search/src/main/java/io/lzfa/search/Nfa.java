package io.lzfa.search;

import io.lzfa.search.Expression.Anchor;
import io.lzfa.search.Expression.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The states of a nondeterministic automaton with empty edges. Each is three ints:
 *
 * <pre>
 * kind     next                   argument
 * READ     the edge's target      index of the set that labels it
 * FORK     an empty edge          another empty edge
 * ANCHOR   a guarded empty edge   index of the guard
 * ACCEPT   -                      -
 * DEAD     -                      -
 * </pre>
 */
final class Nfa {
  static final int MAX_STATES = 4_000_000;

  static final int READ = 0;
  static final int FORK = 1;
  static final int ANCHOR = 2;
  static final int ACCEPT = 3;
  static final int DEAD = 4;

  private static final Anchor[] ANCHORS = Anchor.values();

  /** Thrown when the automaton would pass {@link #MAX_STATES}. */
  static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final List<CharSet> sets = new ArrayList<>();
  private final Map<CharSet, Integer> setIndex = new HashMap<>();
  private final Set<Anchor> anchors = EnumSet.noneOf(Anchor.class);
  private int[] fields = new int[3 * 64];
  private int size;

  int add(int kind, int next, int argument) {
    if (size == MAX_STATES) {
      throw new TooLargeException();
    }
    if (3 * size == fields.length) {
      fields = Arrays.copyOf(fields, 2 * fields.length);
    }
    set(size, kind, next, argument);
    return size++;
  }

  int addRead(CharSet set, int next) {
    return add(READ, next, indexOf(set));
  }

  int addAnchor(Anchor anchor, int next) {
    anchors.add(anchor);
    return add(ANCHOR, next, Arrays.binarySearch(ANCHORS, anchor));
  }

  void set(int state, int kind, int next, int argument) {
    fields[3 * state] = kind;
    fields[3 * state + 1] = next;
    fields[3 * state + 2] = argument;
  }

  /** Equal sets share an index. */
  int indexOf(CharSet set) {
    Integer known = setIndex.putIfAbsent(set, sets.size());
    if (known != null) {
      return known;
    }
    sets.add(set);
    return sets.size() - 1;
  }

  int size() {
    return size;
  }

  int kind(int state) {
    return fields[3 * state];
  }

  int next(int state) {
    return fields[3 * state + 1];
  }

  int argument(int state) {
    return fields[3 * state + 2];
  }

  boolean reads(int state, int character) {
    return sets.get(argument(state)).contains(character);
  }

  boolean anchorHolds(int state, Side before, Side after) {
    return ANCHORS[argument(state)].holds(before, after);
  }

  List<CharSet> sets() {
    return sets;
  }

  boolean looksAtWords() {
    return anchors.stream().anyMatch(Anchor::looksAtWords);
  }
}
