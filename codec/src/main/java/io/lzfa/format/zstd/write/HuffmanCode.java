package io.lzfa.format.zstd.write;

import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_DEPTH;
import static io.lzfa.format.zstd.spec.HuffmanTree.SYMBOLS;

import io.lzfa.format.zstd.spec.HuffmanTree;

/** Encodes literals with a {@link HuffmanTree}. Immutable. */
final class HuffmanCode {
  /** The cost of literals that a code has no word for. */
  static final int IMPOSSIBLE = Integer.MAX_VALUE / 2;

  /** Five of the longest words fit a long beside an unfinished byte. */
  private static final int PER_STORE = 5;

  /** {@code word << 8 | length}. */
  private final int[] entries = new int[SYMBOLS];

  HuffmanCode(HuffmanTree tree) {
    int[] words = tree.firstWords();
    for (int symbol = 0; symbol < tree.symbols(); symbol++) {
      int length = tree.length(symbol);
      if (length > 0) {
        entries[symbol] = words[length] >>> (MAX_DEPTH - length) << 8 | length;
        words[length] += 1 << (MAX_DEPTH - length);
      }
    }
  }

  /** The bits that these literals take, or {@link #IMPOSSIBLE}. */
  int cost(int[] counts) {
    int bits = 0;
    int missing = 0;
    for (int symbol = 0; symbol < SYMBOLS; symbol++) {
      int length = entries[symbol] & 0xFF;
      bits += counts[symbol] * length;
      missing |= counts[symbol] & ((length - 1) >> 31);
    }
    return missing == 0 ? bits : IMPOSSIBLE;
  }

  /** Writes one stream, last literal first, and returns the index after it. */
  int writeStream(byte[] literals, int from, int to, byte[] out, int start) {
    int at = start;
    long word = 0;
    int bits = 0;
    int next = to;
    for (; next - PER_STORE >= from; next -= PER_STORE) {
      // A shift looks only at the low bits of its count, where the length is.
      int a = entries[literals[next - 5] & 0xFF];
      int b = entries[literals[next - 4] & 0xFF];
      int c = entries[literals[next - 3] & 0xFF];
      int d = entries[literals[next - 2] & 0xFF];
      int e = entries[literals[next - 1] & 0xFF];
      long five =
          (((((long) a >>> 8) << b | b >>> 8) << c | c >>> 8) << d | d >>> 8) << e | e >>> 8;
      putLong(out, at, word |= five << bits);
      bits += (a + b + c + d + e) & 0xFF;
      at += bits >>> 3;
      word >>>= bits & ~7;
      bits &= 7;
    }
    while (next > from) {
      int entry = entries[literals[--next] & 0xFF];
      word |= (long) (entry >>> 8) << bits;
      bits += entry & 0xFF;
    }
    putLong(out, at, word | 1L << bits);
    return at + bits / 8 + 1;
  }
}
