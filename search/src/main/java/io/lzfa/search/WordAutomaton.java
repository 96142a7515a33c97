package io.lzfa.search;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The string-matching automaton of one word (Crochemore and Hancart, section 6). Its state is the
 * length of the longest prefix of the word that ends the text read so far.
 *
 * <p>A word of up to 255 bytes gets a transition matrix. A longer one gets adjacency lists of its
 * significant edges, which take space linear in the word. Both search in time linear in the text.
 */
public final class WordAutomaton extends MatchingAutomaton {
  /** The longest word whose states fit the one-byte cells of the matrix. */
  private static final int MAX_MATRIX_WORD = 255;

  private final byte[] word;
  private final PairFilter filter;

  // The word itself gives the forward edges. The backward edges of state s lead to
  // backward[firstBackward[s], firstBackward[s + 1]); an edge into t bears the label word[t - 1].
  // All other edges lead to state 0.
  private final int[] firstBackward;
  private final int[] backward;
  private final byte @Nullable [] matrix;

  private WordAutomaton(byte[] word) {
    this.word = word;
    filter = new PairFilter(List.of(Outline.of(word)));
    firstBackward = new int[word.length + 2];
    backward = new int[word.length]; // Enough, by the paper's proposition 6.1.
    addBackwardEdges();
    matrix = word.length <= MAX_MATRIX_WORD ? toMatrix() : null;
  }

  /**
   * Builds the automaton, in time linear in the word.
   *
   * @param word the bytes to find; they are copied
   * @return the automaton
   * @throws IllegalArgumentException if the word is empty
   */
  public static WordAutomaton of(byte[] word) {
    if (word.length == 0) {
      throw new IllegalArgumentException("the word is empty");
    }
    return new WordAutomaton(word.clone());
  }

  @Override
  public Search newSearch(MatchListener listener) {
    return new WordSearch(listener);
  }

  /** A state inherits the edges of its border, but for the label of its own forward edge. */
  private void addBackwardEdges() {
    int edges = 0;
    int border = 0;
    for (int state = 1; state <= word.length; state++) {
      boolean last = state == word.length;
      if (last || word[border] != word[state]) {
        backward[edges++] = border + 1;
      }
      for (int edge = firstBackward[border]; edge < firstBackward[border + 1]; edge++) {
        if (last || word[backward[edge] - 1] != word[state]) {
          backward[edges++] = backward[edge];
        }
      }
      firstBackward[state + 1] = edges;
      if (!last) {
        border = nextByLists(border, word[state]);
      }
    }
  }

  private byte[] toMatrix() {
    byte[] cells = new byte[(word.length + 1) << 8];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = (byte) nextByLists(cell >>> 8, (byte) cell);
    }
    return cells;
  }

  private int next(int state, byte label) {
    return matrix != null ? matrix[state << 8 | (label & 0xFF)] & 0xFF : nextByLists(state, label);
  }

  /** Edges are tried longest target first, which keeps a search under two comparisons a byte. */
  private int nextByLists(int state, byte label) {
    if (state < word.length && word[state] == label) {
      return state + 1;
    }
    for (int edge = firstBackward[state]; edge < firstBackward[state + 1]; edge++) {
      if (word[backward[edge] - 1] == label) {
        return backward[edge];
      }
    }
    return 0;
  }

  private final class WordSearch extends Search {
    private int state;

    WordSearch(MatchListener listener) {
      super(listener);
    }

    @Override
    boolean scan(byte[] buffer, int from, int to, long origin) {
      int current = state;
      int i = from;
      while (i < to) {
        if (current == 0) {
          i = filter.skip(buffer, i, to);
        }
        current = next(current, buffer[i++]);
        if (current == word.length && !listener.onMatch(origin + i, 0)) {
          return false;
        }
      }
      state = current;
      return true;
    }

    @Override
    void restart() {
      state = 0;
    }
  }
}
