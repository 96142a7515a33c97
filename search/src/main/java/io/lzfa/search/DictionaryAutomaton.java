package io.lzfa.search;

import java.util.List;

/**
 * The dictionary-matching automaton of a set of words (Crochemore and Hancart, section 5). A search
 * takes time linear in the text plus the number of matches. Words that end together are reported
 * longest first.
 *
 * <p>The states nearest the root get rows in a transition matrix of at most 16 MiB, which holds
 * every state of a few thousand words. The rest keep adjacency lists and a failure function, at 17
 * bytes a state.
 */
public final class DictionaryAutomaton extends MatchingAutomaton {
  private static final int MAX_MATRIX_CELLS = 1 << 22;

  private final FailureTrie trie;

  /** The matrix column of each byte. Bytes that no word holds share column 0. */
  private final int[] column = new int[256];

  private final int width;
  private final int rows;

  /**
   * A cell holds the offset of its target's row. If the target is terminal or has no row, it holds
   * the complement of the target instead, so that the inner loop needs one test.
   */
  private final int[] matrix;

  DictionaryAutomaton(List<byte[]> words, int maxMatrixCells) {
    trie = new FailureTrie(words);
    int columns = 1;
    for (int state = 1; state < trie.size(); state++) {
      int label = trie.label(state) & 0xFF;
      if (column[label] == 0) {
        column[label] = columns++;
      }
    }
    width = columns;
    rows = Math.max(1, Math.min(trie.size(), maxMatrixCells / width));
    matrix = new int[rows * width];
    for (int state = 0; state < rows; state++) {
      System.arraycopy(matrix, trie.failure(state) * width, matrix, state * width, width);
      for (int child = trie.firstChild(state); child < trie.firstChild(state + 1); child++) {
        matrix[state * width + column[trie.label(child) & 0xFF]] = toCell(child);
      }
    }
  }

  /**
   * Builds the automaton. With no words it matches nothing.
   *
   * @param words the words to find, which are not kept; a repeated word goes by its first index
   * @return the automaton
   * @throws IllegalArgumentException if a word is empty
   */
  public static DictionaryAutomaton of(List<byte[]> words) {
    return new DictionaryAutomaton(words, MAX_MATRIX_CELLS);
  }

  @Override
  public Search newSearch(MatchListener listener) {
    return new DictionarySearch(listener);
  }

  private int toCell(int state) {
    return state < rows && !trie.isTerminal(state) ? state * width : ~state;
  }

  /** The transition from a cell of the complemented kind. */
  private int leave(int cell, byte label) {
    int state = ~cell;
    for (; state >= rows; state = trie.failure(state)) {
      int child = trie.child(state, label);
      if (child >= 0) {
        return toCell(child);
      }
    }
    return matrix[state * width + column[label & 0xFF]];
  }

  private final class DictionarySearch extends Search {
    private int cell;

    DictionarySearch(MatchListener listener) {
      super(listener);
    }

    @Override
    boolean scan(byte[] buffer, int from, int to, long origin) {
      int i = from;
      while (i < to) {
        if (cell < 0) {
          cell = leave(cell, buffer[i++]);
        } else {
          i = runInMatrix(buffer, i, to);
        }
        if (cell < 0 && !trie.report(~cell, origin + i, listener)) {
          return false;
        }
      }
      return true;
    }

    /** Reads up to and including the byte that leads to a complemented cell. */
    private int runInMatrix(byte[] buffer, int from, int to) {
      int[] cells = matrix;
      int[] columns = column;
      int current = cell;
      for (int i = from; i < to; i++) {
        current = cells[current + columns[buffer[i] & 0xFF]];
        if (current < 0) {
          cell = current;
          return i + 1;
        }
      }
      cell = current;
      return to;
    }

    @Override
    void restart() {
      cell = 0;
    }
  }
}
