package io.lzfa.format.zstd.spec;

import io.lzfa.entropy.MalformedDataException;

/** A complete prefix code for literals. Immutable. */
public final class HuffmanTree {
  public static final int SYMBOLS = 256;
  public static final int MAX_DEPTH = 11;
  public static final int MAX_WEIGHTS_LOG = 6;

  /** A description that starts with more than this lists the excess as weights of four bits. */
  public static final int MAX_CODED_BYTES = 127;

  private final byte[] weights;
  private final int symbols;
  private final int depth;

  /** Takes over the weights of the first {@code symbols} symbols, the last of which has one. */
  public HuffmanTree(byte[] weights, int symbols, int depth) {
    this.weights = weights;
    this.symbols = symbols;
    this.depth = depth;
  }

  /** Reads a tree description. */
  public static HuffmanTree read(Section in) throws MalformedDataException {
    return new TreeReader(new DistributionReader()).read(in).toTree();
  }

  /** One more than the last symbol that has a word. */
  public int symbols() {
    return symbols;
  }

  /** The length of the longest word. */
  public int depth() {
    return depth;
  }

  /** 0 for a symbol without a word, 1 for the longest words, and one more for each bit less. */
  public int weight(int symbol) {
    return weights[symbol];
  }

  /** The length of a symbol's word, or 0. */
  public int length(int symbol) {
    return weights[symbol] == 0 ? 0 : depth + 1 - weights[symbol];
  }
}
