package io.lzfa.index;

import io.lzfa.index.core.Trist;

/**
 * The suffix trist of a text that grows to at most 128 MiB: the online form of the {@link
 * SuffixTray}, after Cole, Kopelowitz and Lewenstein, <i>Suffix Trays and Suffix Trists</i>.
 *
 * <p>Each suffix interval is a balanced search tree, which is split when a node of the suffix tree
 * reaches σ leaves. The alphabet is not known in advance, so σ is 256.
 *
 * <p>Space is O(n), and a search is O(m + log σ) in the worst case, as in the paper. An append is
 * O(log σ) <em>amortised</em>, where the paper bounds each one: a single append may take O(n) in
 * the underlying suffix tree or to grow an array, and O(σ) to fill a branching node's array.
 *
 * <p>It holds about 122 bytes of heap for a byte of text.
 *
 * <p>Threads may query at the same time, but an append needs the trist to itself.
 */
public final class SuffixTrist {
  private final Trist trist = new Trist(256);

  /** Makes the trist of the empty text. */
  public SuffixTrist() {}

  /**
   * Adds a byte at the end of the text.
   *
   * @param symbol the new last byte
   * @throws IllegalStateException if the text is 128 MiB long already
   */
  public void append(byte symbol) {
    trist.append(symbol & 0xFF);
  }

  /** {@return the length of the text} */
  public int length() {
    return trist.length();
  }

  /**
   * {@return whether a pattern occurs in the text} O(m + log σ).
   *
   * @param pattern the bytes to look for
   */
  public boolean contains(byte[] pattern) {
    return trist.contains(pattern);
  }

  /**
   * {@return the number of occurrences of a pattern} It adds up whole suffix intervals, in O(m +
   * log σ + k) at worst for k occurrences.
   *
   * @param pattern the bytes to look for
   */
  public int count(byte[] pattern) {
    return pattern.length == 0 ? length() + 1 : trist.count(pattern);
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
    return Positions.fromEnds(trist.ends(pattern), pattern.length);
  }
}
