package io.lzfa.search;

import java.util.Objects;

/**
 * One pass of an automaton over a text that is fed a buffer at a time. The matches do not depend on
 * where the buffers are cut, and no buffer is kept. Not safe for use by several threads.
 *
 * <p>{@link MatchingAutomaton#newSearch} starts one. It ends at {@link #finish}, or when its
 * listener returns false or throws.
 */
public abstract class Search {
  final MatchListener listener;
  private long position;
  private boolean ended;

  Search(MatchListener listener) {
    this.listener = Objects.requireNonNull(listener);
  }

  /**
   * Reads the next bytes of the text, and reports the matches that they decide.
   *
   * @param buffer holds the bytes
   * @param offset where they start
   * @param length how many there are
   * @return false if the search has ended, in which case further bytes are ignored
   * @throws IndexOutOfBoundsException if the range is not within the buffer
   */
  public final boolean feed(byte[] buffer, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, buffer.length);
    if (!ended) {
      ended = true; // Stays so if the listener throws, which leaves the scan half done.
      ended = !scan(buffer, offset, offset + length, position - offset);
      position += length;
    }
    return !ended;
  }

  /**
   * Ends the text, and reports the matches that waited to see what follows them. Does nothing if
   * the search has ended.
   */
  public final void finish() {
    if (!ended) {
      ended = true;
      scanEnd(position);
    }
  }

  /**
   * Goes back to the start, for another text with the same listener, whether or not the search has
   * ended. A search for expressions keeps its cache, so this is cheaper than a new one.
   */
  public final void reset() {
    position = 0;
    ended = false;
    restart();
  }

  /**
   * Runs over {@code buffer[from, to)}, where index i is position {@code origin + i} of the text.
   * Returns false as soon as the listener does.
   */
  abstract boolean scan(byte[] buffer, int from, int to, long origin);

  /** Only an automaton that looks past its matches has anything to do at the end of the text. */
  void scanEnd(long textLength) {}

  abstract void restart();
}
