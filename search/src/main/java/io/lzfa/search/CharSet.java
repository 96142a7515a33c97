package io.lzfa.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** An immutable set of the characters that {@link Utf8Decoder} yields. */
final class CharSet {
  /** Ascending; membership flips at each, starting from "out". */
  private final int[] edges;

  private final int hash;

  private CharSet(int... edges) {
    this.edges = edges;
    hash = Arrays.hashCode(edges);
  }

  static CharSet of(int character) {
    return range(character, character);
  }

  static CharSet range(int first, int last) {
    return new CharSet(first, last + 1);
  }

  /** The code points that pass a test. */
  static CharSet matching(IntPredicate test) {
    IntStream.Builder edges = IntStream.builder();
    boolean inside = false;
    for (int c = 0; c <= Utf8Decoder.STRAY; c++) {
      if (inside != (c < Utf8Decoder.STRAY && test.test(c))) {
        inside = !inside;
        edges.add(c);
      }
    }
    return new CharSet(edges.build().toArray());
  }

  static CharSet union(List<CharSet> sets) {
    int count = 0;
    for (CharSet set : sets) {
      count += set.edges.length / 2;
    }
    long[] ranges = new long[count];
    for (CharSet set : sets) {
      for (int i = 0; i < set.edges.length; i += 2) {
        ranges[--count] = (long) set.edges[i] << 32 | set.edges[i + 1];
      }
    }
    Arrays.sort(ranges);
    int[] edges = new int[2 * ranges.length];
    int length = 0;
    for (long range : ranges) {
      int start = (int) (range >>> 32);
      if (length > 0 && start <= edges[length - 1]) {
        edges[length - 1] = Math.max(edges[length - 1], (int) range);
      } else {
        edges[length++] = start;
        edges[length++] = (int) range;
      }
    }
    return new CharSet(Arrays.copyOf(edges, length));
  }

  /** The code points that are not in this set of code points. Stray bytes are in neither. */
  CharSet complement() {
    int[] flipped = new int[edges.length + 2];
    System.arraycopy(edges, 0, flipped, 1, edges.length);
    flipped[flipped.length - 1] = Utf8Decoder.STRAY;
    int from = flipped[1] == 0 ? 2 : 0;
    int to = flipped.length - (flipped[edges.length] == Utf8Decoder.STRAY ? 2 : 0);
    return new CharSet(Arrays.copyOfRange(flipped, from, to));
  }

  boolean contains(int character) {
    int found = Arrays.binarySearch(edges, character);
    int edgesPassed = found >= 0 ? found + 1 : ~found;
    return (edgesPassed & 1) == 1;
  }

  /** The code point that is the only member, or else -1. */
  int onlyCodePoint() {
    boolean single = edges.length == 2 && edges[1] == edges[0] + 1;
    return single && edges[0] < Utf8Decoder.STRAY ? edges[0] : -1;
  }

  /** Each range as its first character and the one after its last. */
  int[] edges() {
    return edges.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CharSet set && Arrays.equals(edges, set.edges);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
