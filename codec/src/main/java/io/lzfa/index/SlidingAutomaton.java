package io.lzfa.index;

import io.lzfa.match.FinderKind;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;
import io.lzfa.match.SlidingAutomatonFinder;

/**
 * The encoder's factor automaton over a sliding window, for a text without end. After each appended
 * byte it knows, for every length up to a cap, where the last so many bytes occurred most recently.
 *
 * <p>A match of length n at distance d means that the last n bytes of the text equal the n bytes
 * that ended d bytes earlier. The two may overlap. All answers are exact for the distances from 1
 * to {@link #reach()}, and no other distance is reported.
 *
 * <p>The constructor takes all the memory, and no other method allocates. An append takes amortised
 * time in proportion to the cap at worst, whatever the text and the window. An instance is for one
 * thread at a time.
 */
public final class SlidingAutomaton {
  private static final int MAX_WINDOW = 1 << 29;

  private final SlidingAutomatonFinder finder;
  private final Matches matches;
  private final byte[] text;

  /** For each byte value, the length of the text when it last ended with it. */
  private final long[] lastEnds = new long[256];

  private long length;
  private int end;
  private int longestMatch;
  private int byteDistance;

  /**
   * Makes an automaton of the empty text.
   *
   * @param window the greatest distance, from 1 to 512 MiB
   * @param lengthCap the greatest length, from 3 to 255
   * @param memoryBudget the most bytes of heap to take. About 64 for each byte of the window let it
   *     reach the whole window on ordinary text; it takes no more than about 260.
   * @throws IllegalArgumentException if an argument is out of range, or the budget is too small to
   *     work with at all. The message then gives the least budget.
   */
  public SlidingAutomaton(int window, int lengthCap, long memoryBudget) {
    if (window < 1 || window > MAX_WINDOW) {
      throw new IllegalArgumentException("the window must be 1 byte to 512 MiB, not " + window);
    }
    FinderKind.checkLengthCap(lengthCap);
    int textBytes = SlidingAutomatonFinder.sweepAge(window);
    long least = textBytes + SlidingAutomatonFinder.memory(window, lengthCap, 0);
    if (memoryBudget < least) {
      throw new IllegalArgumentException(
          "this window and length cap need a memory budget of at least %s bytes, not %s"
              .formatted(least, memoryBudget));
    }
    long budget = SlidingAutomatonFinder.budgetWithin(memoryBudget - textBytes);
    finder = new SlidingAutomatonFinder(window, lengthCap, budget);
    finder.reserve();
    matches = new Matches(lengthCap);
    text = new byte[textBytes];
  }

  /**
   * Adds a byte to the end of the text. What leaves the window is deleted.
   *
   * @param symbol the byte
   */
  public void append(byte symbol) {
    if (end == text.length) {
      end = finder.rebase(text);
    }
    text[end] = symbol;
    matches.clear(end);
    finder.find(text, end, end + 1, end + 1, matches);
    end++;
    length++;

    int reach = finder.reach();
    long lastEnd = lastEnds[symbol & 0xFF];
    lastEnds[symbol & 0xFF] = length;
    byteDistance = lastEnd > 0 && length - lastEnd <= reach ? (int) (length - lastEnd) : 0;
    int longest = matches.limit(end) - 1;
    while (longest >= matches.first(end) && matches.distance(longest) > reach) {
      longest--;
    }
    longestMatch =
        longest >= matches.first(end) ? matches.length(longest) : Math.min(1, byteDistance);
  }

  /**
   * {@return the length of the longest match that ends the text, cut to the cap; 0 if there is
   * none}
   */
  public int longestMatch() {
    return longestMatch;
  }

  /**
   * {@return the least distance of a match of the last so many bytes}
   *
   * @param matchLength from 1 to {@link #longestMatch()}
   * @throws IllegalArgumentException if there is no match of that length
   */
  public int distance(int matchLength) {
    if (matchLength < 1 || matchLength > longestMatch) {
      throw new IllegalArgumentException(
          "there is no match of length %s; the longest has %s"
              .formatted(matchLength, longestMatch));
    }
    if (matchLength < MatchFinder.MIN_LENGTH) {
      return byteDistance;
    }
    int index = matches.first(end);
    while (matches.length(index) < matchLength) {
      index++;
    }
    return matches.distance(index);
  }

  /**
   * {@return the greatest distance that the answers now cover} It is the window unless the states
   * outgrew the budget. Then the oldest were deleted early, and the reach grows again from where
   * that left it.
   */
  public int reach() {
    return finder.reach();
  }

  /** {@return how many bytes have been appended} */
  public long length() {
    return length;
  }
}
