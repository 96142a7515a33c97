package io.lzfa.search;

import java.util.Arrays;
import java.util.List;

/**
 * A word of which some bits are unknown, so that it stands for a letter in both cases, or for any
 * digit. Immutable.
 */
final class Outline {
  static final Outline EMPTY = of(new byte[0]);

  private final byte[] bytes;
  private final byte[] unknown;

  private Outline(byte[] bytes, byte[] unknown) {
    this.bytes = bytes;
    this.unknown = unknown;
  }

  /** The word, which must not change, has no unknown bits. */
  static Outline of(byte[] word) {
    return new Outline(word, new byte[word.length]);
  }

  /** One byte that covers a set of ASCII characters; empty for any other set. */
  static Outline ofAscii(CharSet set) {
    int[] edges = set.edges();
    if (edges.length == 0 || edges[edges.length - 1] > 0x80) {
      return EMPTY;
    }
    int differing = 0;
    for (int i = 0; i < edges.length; i += 2) {
      for (int c = edges[i]; c < edges[i + 1]; c++) {
        differing |= c ^ edges[0];
      }
    }
    return new Outline(new byte[] {(byte) edges[0]}, new byte[] {(byte) differing});
  }

  /** The least length; 0 if there are no outlines. */
  static int shortest(List<Outline> outlines) {
    int shortest = outlines.isEmpty() ? 0 : Integer.MAX_VALUE;
    for (Outline outline : outlines) {
      shortest = Math.min(shortest, outline.length());
    }
    return shortest;
  }

  int length() {
    return bytes.length;
  }

  int byteAt(int index) {
    return bytes[index] & 0xFF;
  }

  int unknownBitsAt(int index) {
    return unknown[index];
  }

  Outline followedBy(Outline next) {
    return new Outline(join(bytes, next.bytes), join(unknown, next.unknown));
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
