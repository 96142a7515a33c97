package io.lzfa.index;

import io.lzfa.index.core.Tray;
import io.lzfa.index.core.TraySearch;
import io.lzfa.index.core.TraySearch.Range;
import java.util.stream.IntStream;

/**
 * The suffix tray of a fixed text of up to 256 MiB, after Cole, Kopelowitz and Lewenstein,
 * <i>Suffix Trays and Suffix Trists</i>. Immutable.
 *
 * <p>It keeps the nodes of the suffix tree that have at least σ leaves, where σ is the number of
 * different bytes in the text, or 16 if that is more. A search leaves each of them in constant
 * time, through an array or past a separating character, and ends with a binary search in fewer
 * than σ² entries of the suffix array. Space and construction are O(n) and a search is O(m + log
 * σ), all in the worst case. It holds about 14 bytes of heap for a byte of text.
 */
public final class SuffixTray {
  /** With fewer leaves than this, a node would outweigh them. */
  private static final int MIN_SIGMA = 16;

  private final Tray tray = new Tray(MIN_SIGMA);
  private final TraySearch search;

  private SuffixTray(byte[] text) {
    tray.build(text, text.length, Integer.MAX_VALUE);
    search = new TraySearch(tray);
  }

  /**
   * Builds the tray of a text in O(n).
   *
   * @param text is copied
   * @return a new tray
   * @throws IllegalArgumentException if the text is longer than 256 MiB
   */
  public static SuffixTray of(byte[] text) {
    Capacity.checkLength(text, Tray.MAX_LENGTH);
    return new SuffixTray(text.clone());
  }

  /** {@return the length of the text} */
  public int length() {
    return tray.suffixes().size();
  }

  /**
   * {@return whether a pattern occurs in the text} O(m + log σ).
   *
   * @param pattern the bytes to look for
   */
  public boolean contains(byte[] pattern) {
    return count(pattern) > 0;
  }

  /**
   * {@return the number of occurrences of a pattern} O(m + log σ).
   *
   * @param pattern the bytes to look for
   */
  public int count(byte[] pattern) {
    if (pattern.length == 0) {
      return length() + 1;
    }
    Range range = search.find(pattern);
    return range.high() - range.low();
  }

  /**
   * {@return all positions of a pattern, in rising order} O(m + log σ + k) and a sort.
   *
   * @param pattern the bytes to look for
   */
  public int[] positions(byte[] pattern) {
    if (pattern.length == 0) {
      return Positions.ofEmptyPattern(length());
    }
    Range range = search.find(pattern);
    return IntStream.range(range.low(), range.high())
        .map(tray.suffixes()::start)
        .sorted()
        .toArray();
  }
}
