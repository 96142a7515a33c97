package io.lzfa.match;

/**
 * A window that slides over one text and lists the matches that <em>end</em> at each position.
 *
 * <p>A match (length, distance) ends at {@code end} when {@code text[end - length, end)} equals the
 * bytes {@code distance} earlier, with {@code 1 <= distance <= window} and {@code distance + length
 * <= end}. The two may overlap. Lengths run from {@link #MIN_LENGTH} to the finder's length cap. An
 * exact finder lists the longest match, cut to the cap, and the nearest distance for every length.
 */
public interface MatchFinder {
  /** The shortest match that is listed. */
  int MIN_LENGTH = 2;

  /** The largest length cap; a length fits a byte. */
  int MAX_LENGTH_CAP = 255;

  /** Forgets the text, so that the next one starts at position 0. Keeps its memory for reuse. */
  void reset();

  /**
   * Takes in {@code text[from, to)} and adds one position to {@code matches} for each end from
   * {@code from + 1} to {@code to}.
   *
   * <p>{@code from} is at least the last call's {@code to}. Bytes passed over need not be indexed,
   * so matches that touch them may be missed. The array may be a longer copy of the last call's.
   *
   * @param available {@code text[0, available)} is final and may be read; at least {@code to}. What
   *     is listed must not depend on it.
   */
  void find(byte[] text, int from, int to, int available, Matches matches);

  /** Says that so many bytes will come. It may change when memory is taken, never the matches. */
  default void expect(int length) {}

  /** How many bytes past {@code to} this finder would like to have available, for its speed. */
  default int lookahead() {
    return 0;
  }
}
