package io.lzfa.entropy.huffman;

import java.util.Arrays;

/** The prefix code of RFC 1951 and RFC 7932: shorter words first, and then by symbol. */
public final class CanonicalCode {
  private final int[] next = new int[CodeLengths.MAX_LIMIT + 1];

  /**
   * Sets {@code words[0, size)} from the lengths. A word's first bit is its lowest, as a forward
   * bit writer takes it. A symbol of length 0 gets 0.
   */
  public void assign(byte[] lengths, int size, int[] words) {
    Arrays.fill(next, 0);
    for (int symbol = 0; symbol < size; symbol++) {
      next[lengths[symbol]]++;
    }
    int first = 0;
    for (int length = 1; length < next.length; length++) {
      int count = next[length];
      next[length] = first;
      first = (first + count) << 1;
    }
    for (int symbol = 0; symbol < size; symbol++) {
      int length = lengths[symbol];
      words[symbol] = length == 0 ? 0 : Integer.reverse(next[length]++) >>> (32 - length);
    }
  }
}
