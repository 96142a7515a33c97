package io.lzfa.format.zstd.write;

import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.bytes.Loops.isBelow;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_DEPTH;
import static io.lzfa.format.zstd.spec.HuffmanTree.SYMBOLS;

import io.lzfa.format.zstd.spec.HuffmanTree;
import java.util.Arrays;

/** Encodes literals with a prefix code. Reused. */
final class HuffmanCode {
  /** The cost of literals that a code has no word for. */
  static final int IMPOSSIBLE = Integer.MAX_VALUE / 2;

  /** Five of the longest words fit a long beside an unfinished byte. */
  private static final int PER_STORE = 5;

  private static final long LENGTH_MASK = 15;

  /** The length of each symbol's word, or 0. */
  final byte[] lengths = new byte[SYMBOLS];

  /** The word at the top, and its length at the bottom. */
  private final long[] entries = new long[SYMBOLS];

  private final int[] perLength = new int[MAX_DEPTH + 1];
  private final int[] nextWords = new int[MAX_DEPTH + 1];
  private int symbols;
  private int depth;

  static HuffmanCode of(HuffmanTree tree) {
    HuffmanCode code = new HuffmanCode();
    for (int symbol = 0; symbol < tree.symbols(); symbol++) {
      code.lengths[symbol] = (byte) tree.length(symbol);
    }
    code.measure(tree.symbols());
    code.assignWords();
    return code;
  }

  /** Takes stock of the lengths of so many symbols, the last of which has one. */
  void measure(int symbols) {
    this.symbols = symbols;
    Arrays.fill(perLength, 0);
    for (int symbol = 0; symbol < symbols; symbol++) {
      perLength[lengths[symbol]]++;
    }
    depth = MAX_DEPTH;
    while (perLength[depth] == 0) {
      depth--;
    }
  }

  /** Longer words come first, and those of one length in the order of their symbols. */
  void assignWords() {
    nextWords[MAX_DEPTH] = 0;
    for (int length = MAX_DEPTH; length > 0; length--) {
      nextWords[length - 1] = nextWords[length] + (perLength[length] << (MAX_DEPTH - length));
    }
    for (int symbol = 0; symbol < symbols; symbol++) {
      int length = lengths[symbol];
      entries[symbol] = (long) nextWords[length] << (Long.SIZE - MAX_DEPTH) | length;
      nextWords[length] += 1 << (MAX_DEPTH - length);
    }
  }

  /** One more than the last symbol that has a word. */
  int symbols() {
    return symbols;
  }

  int depth() {
    return depth;
  }

  /** 0 for no word, 1 for the longest words, and one more for each bit less. */
  int weightOf(int length) {
    return (depth + 1 - length) & (-length >> 31);
  }

  /** How many symbols have words of a length; with 0, how many before the last have none. */
  int symbolsOf(int length) {
    return perLength[length];
  }

  /** The same as {@link #cost}, with a step for each literal and none for each symbol. */
  int costOfFew(byte[] literals, int count) {
    int bits = 0;
    int missing = 0;
    for (int i = 0; isBelow(i, count); i++) {
      int symbol = literals[i] & 0xFF;
      bits += lengths[symbol];
      missing |= (lengths[symbol] - 1) | (symbols - 1 - symbol);
    }
    return missing >= 0 ? bits : IMPOSSIBLE;
  }

  /** The bits that the literals with so many symbols take, or {@link #IMPOSSIBLE}. */
  int cost(int[] counts, int usedSymbols) {
    if (usedSymbols > symbols) {
      return IMPOSSIBLE;
    }
    int bits = 0;
    int missing = 0;
    for (int symbol = 0; symbol < usedSymbols; symbol++) {
      bits += counts[symbol] * lengths[symbol];
      missing |= counts[symbol] & ((lengths[symbol] - 1) >> 31);
    }
    return missing == 0 ? bits : IMPOSSIBLE;
  }

  /**
   * Writes one stream, last literal first, and returns the index after it. Words enter the register
   * from the top, as in Collet's Huff0. Their lengths come along, and fall out below unseen.
   */
  int writeStream(byte[] literals, int from, int to, byte[] out, int start) {
    long[] entries = this.entries;
    int at = start;
    long word = 0;
    int bits = 0;
    int next = to - PER_STORE;
    for (; next >= from; next -= PER_STORE) {
      long a = entries[literals[next + 4] & (entries.length - 1)];
      long b = entries[literals[next + 3] & (entries.length - 1)];
      long c = entries[literals[next + 2] & (entries.length - 1)];
      long d = entries[literals[next + 1] & (entries.length - 1)];
      long e = entries[literals[next] & (entries.length - 1)];
      word = ((((word >>> a | a) >>> b | b) >>> c | c) >>> d | d) >>> e | (e & ~LENGTH_MASK);
      bits += (int) (a + b + c + d + e);
      putLong(out, at, word >>> -bits);
      at += bits >>> 3;
      bits &= 7;
    }
    for (next += PER_STORE; isBelow(from, next); ) {
      long entry = entries[literals[--next] & 0xFF];
      word = word >>> entry | entry;
      bits += (int) entry;
    }
    putLong(out, at, (word >>> 1 | Long.MIN_VALUE) >>> ~bits);
    return at + bits / 8 + 1;
  }
}
