package io.lzfa.search;

import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Follows the occurrences of a fixed pattern in a text whose bytes get replaced, after Amir,
 * Landau, Lewenstein and Sokol, <i>Dynamic Text and Static Pattern Matching</i>.
 *
 * <p>For a pattern of m bytes, {@link #replace} takes <b>O(log m) time in the worst case</b>,
 * however many occurrences it reports. That is the bound of the paper's algorithm 1, not the O(log
 * log m) of its algorithm 2: each of at most four concatenation queries is a binary search in a
 * suffix array, and every border group is checked. For a text of n bytes, construction takes O((n +
 * m) log m) time, and the matcher holds about 5n + 4m (log<sub>2</sub> m + 4) bytes.
 *
 * <p>Occurrences go by the position of their first byte, and may overlap. They do not wrap around
 * the end of the text. Not safe for use by several threads.
 */
public final class DynamicMatcher {
  /**
   * What one replacement did. Occurrences that share a byte are always evenly spaced.
   *
   * @param lost the occurrences that held the old byte
   * @param gained the occurrences that hold the new byte
   */
  public record Change(Progression lost, Progression gained) {}

  private final byte[] pattern;
  private final byte[] text;
  private final PatternIndex index;
  private final BorderGroups borders;
  private final TextCover cover;
  private int count;

  DynamicMatcher(byte[] pattern, byte[] text, PatternIndex index) {
    this.pattern = pattern;
    this.text = text;
    this.index = index;
    borders = new BorderGroups(pattern);
    cover = new TextCover(index, text);
    scan(
        (end, word) -> {
          count++;
          return true;
        });
  }

  /**
   * Indexes a pattern and covers a text with it.
   *
   * @param pattern the bytes to find; they are copied
   * @param text the text at first; it is copied, and its length never changes
   * @return the matcher
   * @throws IllegalArgumentException if the pattern is empty
   */
  public static DynamicMatcher of(byte[] pattern, byte[] text) {
    if (pattern.length == 0) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    byte[] copy = pattern.clone();
    return new DynamicMatcher(copy, text.clone(), new PatternIndex(copy));
  }

  /**
   * Replaces one byte of the text.
   *
   * @param position which byte
   * @param value its new value; if that is also the old one, nothing is lost or gained
   * @return the occurrences lost and gained
   * @throws IndexOutOfBoundsException if the position is outside the text
   */
  public Change replace(int position, byte value) {
    Objects.checkIndex(position, text.length);
    if (text[position] == value) {
      return new Change(Progression.EMPTY, Progression.EMPTY);
    }
    Progression lost = occurrencesOver(position);
    text[position] = value;
    cover.replace(position, value);
    Progression gained = occurrencesOver(position);
    count += gained.count() - lost.count();
    return new Change(lost, gained);
  }

  /**
   * Counts the occurrences, in constant time.
   *
   * @return how many the text holds now
   */
  public int count() {
    return count;
  }

  /**
   * Lists the occurrences, by a scan of the whole text.
   *
   * @return the positions of those that the text holds now, ascending
   */
  public int[] occurrences() {
    IntStream.Builder starts = IntStream.builder();
    scan(
        (end, word) -> {
          starts.add((int) end - pattern.length);
          return true;
        });
    return starts.build().toArray();
  }

  private void scan(MatchListener listener) {
    WordAutomaton.of(pattern).newSearch(listener).feed(text, 0, text.length);
  }

  /** An occurrence holds at most one whole piece, so it starts at most two pieces back. */
  private Progression occurrencesOver(int position) {
    Progression found = Progression.EMPTY;
    int earliest = Math.max(0, position - pattern.length + 1);
    int latest = position;
    for (int pieces = 0; pieces < 3 && latest >= earliest; pieces++) {
      int piece = cover.pieceAt(latest);
      if (cover.source(piece) == PatternIndex.ABSENT) {
        break;
      }
      found = occurrencesFrom(piece, Math.max(piece, earliest), latest).followedBy(found);
      latest = piece - 1;
    }
    return found;
  }

  /**
   * The occurrences that start in a range within one piece. The head of each, the part inside the
   * piece, is the pattern prefix that ends where the piece's source does, or one of its borders.
   */
  private Progression occurrencesFrom(int piece, int earliest, int latest) {
    int end = cover.end(piece);
    int minHead = end - latest;
    int maxHead = end - earliest;
    Progression found = Progression.EMPTY;
    int prefix = cover.source(piece) + end - piece;
    for (; prefix >= minHead; prefix = borders.nextGroup(prefix)) {
      if (borders.shortest(prefix) <= maxHead) {
        found = found.followedBy(checkGroup(prefix, end, minHead, Math.min(prefix, maxHead)));
      }
    }
    return found;
  }

  /** The occurrences whose head is in the group of a prefix, and ends at a cut. Constant time. */
  private Progression checkGroup(int prefix, int cut, int minHead, int maxHead) {
    int period = borders.period(prefix);
    int shortest = borders.shortest(prefix);
    // The pattern keeps this period for its first `run` bytes, and the text for `reach` more.
    int run = period + index.commonPrefix(0, period);
    int reach = Math.min(cover.agreement(cut, shortest), run - shortest);
    int low = Math.max(minHead, run - reach);
    // Unless the whole pattern is periodic, the period must break at the same byte in both.
    int high = run == pattern.length ? maxHead : Math.min(maxHead, run - reach);
    int longest = high - (high - shortest) % period;
    if (high < low || longest < low) {
      return Progression.EMPTY;
    }
    if (run < pattern.length && longest + cover.agreement(cut, longest) < pattern.length) {
      return Progression.EMPTY;
    }
    int heads = (longest - low) / period + 1;
    return Progression.of(cut - longest, cut - longest + (heads - 1) * period, heads);
  }
}
