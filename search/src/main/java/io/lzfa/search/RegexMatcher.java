package io.lzfa.search;

import io.lzfa.search.Expression.Side;
import java.util.Objects;

/**
 * Finds where the matches of a {@link RegexAutomaton} start and end, in a text that is all in one
 * array. As POSIX has it, each is the longest of those that start leftmost, and the next is sought
 * from its end. Empty matches are passed over, as in {@code grep -o}.
 *
 * <p>Finding them all takes time linear in the text, for every pattern. A {@link Search} is faster,
 * so let one pick the lines where matches are rare. Not safe for use by several threads.
 *
 * <p>{@link RegexAutomaton#newMatcher} makes one.
 */
public final class RegexMatcher {
  private final LazyDfa dfa;
  private final Alphabet alphabet;
  private final Utf8Decoder decoder = new Utf8Decoder();
  private final DeadEnds deadEnds = new DeadEnds();

  private byte[] text = {};
  private int limit;

  // The last match, which is empty if there is none, and what stands before its end.
  private int start;
  private int end;
  private Side before = Side.LINE_EDGE;

  /** Characters read by attempts, for the tests of linear time. */
  long steps;

  RegexMatcher(LazyDfa dfa) {
    this.dfa = dfa;
    alphabet = dfa.alphabet();
  }

  /**
   * Turns to a text of whole lines. The cache of states is kept.
   *
   * @param buffer holds the text; it is not copied, and must not change until the next reset
   * @param offset where the text starts
   * @param length how many bytes it has
   * @throws IndexOutOfBoundsException if the range is not within the buffer
   */
  public void reset(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    text = buffer;
    limit = offset + length;
    start = offset;
    end = offset;
    before = Side.LINE_EDGE;
    deadEnds.reset(offset);
  }

  /**
   * Moves to the next match that is not empty.
   *
   * @return false if there is none
   */
  public boolean find() {
    for (start = end; start < limit; start = end) {
      deadEnds.forgetBefore(start);
      if (attempt()) {
        return true;
      }
      int character = characterAt(start);
      before = sideOf(character);
      end = start + Utf8Decoder.length(character);
    }
    return false;
  }

  /**
   * {@return the index in the buffer of the match's first byte}
   *
   * @throws IllegalStateException unless the last {@link #find} since the reset returned true
   */
  public int start() {
    checkFound();
    return start;
  }

  /**
   * {@return the index in the buffer after the match's last byte}
   *
   * @throws IllegalStateException unless the last {@link #find} since the reset returned true
   */
  public int end() {
    checkFound();
    return end;
  }

  /** Moves the end to that of the longest match from the start, and says whether it moved. */
  private boolean attempt() {
    int state = dfa.start(before);
    int previous = 0;
    long checkpoint = DeadEnds.firstAfter(start);
    for (int position = start; state != LazyDfa.DEAD; steps++) {
      if (position >= checkpoint) {
        if (!deadEnds.add(position, dfa.members(state))) {
          break;
        }
        checkpoint += DeadEnds.SPACING;
      }
      int character = position < limit ? characterAt(position) : alphabet.lineEnd();
      int edge = dfa.edge(state, character);
      if (edge < 0 && position > start) {
        end = position;
        before = sideOf(previous);
      }
      state = edge < 0 ? ~edge : edge;
      previous = character;
      position += Utf8Decoder.length(character);
    }
    return end > start;
  }

  private int characterAt(int position) {
    return text[position] >= 0 ? text[position] : decoder.first(text, position, limit);
  }

  private Side sideOf(int character) {
    return alphabet.side(alphabet.symbolOf(character));
  }

  private void checkFound() {
    if (start == end) {
      throw new IllegalStateException("there is no current match");
    }
  }
}
