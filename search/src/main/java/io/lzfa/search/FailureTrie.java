package io.lzfa.search;

import java.util.Arrays;
import java.util.List;

/**
 * The linear dictionary-matching automaton (Crochemore and Hancart, section 5.3): the trie of the
 * words, and a failure function that stands in for the missing edges.
 *
 * <p>States are numbered breadth first from the root, 0. So the children of a state are adjacent
 * and sorted by label, and a failure always leads to a smaller number.
 */
final class FailureTrie {
  static final int NONE = -1;

  private final byte[] label;
  private final int[] firstChild;
  private final int[] failure;
  private final int[] wordAt;

  /** The first state that ends a word on the failure path, the state itself included. */
  private final int[] terminal;

  private int size = 1;

  FailureTrie(List<byte[]> list) {
    byte[][] words = list.toArray(new byte[0][]);
    Integer[] order = new Integer[words.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (a, b) -> Arrays.compare(words[a], words[b]));
    int states = countPrefixes(words, order);
    label = new byte[states];
    firstChild = new int[states + 1];
    failure = new int[states];
    wordAt = new int[states];
    terminal = new int[states];
    addEdges(words, order);
    addFailures();
  }

  int size() {
    return size;
  }

  /** The label of the edge into a state other than the root. */
  byte label(int state) {
    return label[state];
  }

  /** The children of a state end where those of the next state start. */
  int firstChild(int state) {
    return firstChild[state];
  }

  /** The target of a trie edge, or a negative number if there is none. */
  int child(int state, byte symbol) {
    return Arrays.binarySearch(label, firstChild[state], firstChild[state + 1], symbol);
  }

  int failure(int state) {
    return failure[state];
  }

  boolean isTerminal(int state) {
    return terminal[state] != NONE;
  }

  /** Reports the words that end in a state, longest first, until the listener says no. */
  boolean report(int state, long end, MatchListener listener) {
    for (int at = terminal[state]; at != NONE; at = terminal[failure[at]]) {
      if (!listener.onMatch(end, wordAt[at])) {
        return false;
      }
    }
    return true;
  }

  private static int countPrefixes(byte[][] words, Integer[] order) {
    int prefixes = 1;
    byte[] previous = {};
    for (int index : order) {
      byte[] word = words[index];
      if (word.length == 0) {
        throw new IllegalArgumentException("word " + index + " is empty");
      }
      int shared = Arrays.mismatch(previous, word);
      prefixes = Math.addExact(prefixes, shared < 0 ? 0 : word.length - shared);
      previous = word;
    }
    return prefixes;
  }

  /** Each state owns the range of sorted words that start with its prefix, and splits it up. */
  private void addEdges(byte[][] words, Integer[] order) {
    int[] rangeStart = new int[label.length];
    int[] rangeEnd = new int[label.length];
    rangeEnd[0] = words.length;
    Arrays.fill(wordAt, NONE);
    int depth = 0;
    int levelEnd = 1;
    for (int state = 0; state < size; state++) {
      if (state == levelEnd) {
        depth++;
        levelEnd = size;
      }
      firstChild[state] = size;
      for (int rank = rangeStart[state]; rank < rangeEnd[state]; rank++) {
        byte[] word = words[order[rank]];
        if (word.length > depth) {
          if (size == firstChild[state] || label[size - 1] != word[depth]) {
            label[size] = word[depth];
            rangeStart[size++] = rank;
          }
          rangeEnd[size - 1] = rank + 1;
        } else if (wordAt[state] == NONE) {
          wordAt[state] = order[rank];
        }
      }
    }
    firstChild[size] = size;
  }

  private void addFailures() {
    terminal[0] = NONE;
    for (int parent = 0; parent < size; parent++) {
      for (int state = firstChild[parent]; state < firstChild[parent + 1]; state++) {
        int target = NONE;
        for (int standIn = parent; target < 0 && standIn != 0; ) {
          standIn = failure[standIn];
          target = child(standIn, label[state]);
        }
        failure[state] = Math.max(target, 0);
        terminal[state] = wordAt[state] != NONE ? state : terminal[failure[state]];
      }
    }
  }
}
