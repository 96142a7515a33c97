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
    byte[] weights = new byte[SYMBOLS];
    int header = in.readByte();
    if (header <= MAX_CODED_BYTES) {
      return complete(weights, readCoded(in.split(header), weights));
    }
    int listed = header - MAX_CODED_BYTES;
    int from = in.take((listed + 1) / 2);
    for (int i = 0; i < listed; i++) {
      weights[i] = (byte) ((in.bytes()[from + i / 2] >> (i % 2 == 0 ? 4 : 0)) & 15);
    }
    return complete(weights, listed);
  }

  /** Two FSE states take turns, until one of them needs more bits than are left. */
  private static int readCoded(Section in, byte[] weights) throws MalformedDataException {
    Distribution distribution = Distribution.read(in, MAX_DEPTH + 1, MAX_WEIGHTS_LOG);
    int log = distribution.log();
    byte[] owners = distribution.spread();
    int[] nextRanks = distribution.firstRanks();
    int[] ranks = new int[owners.length];
    for (int state = 0; state < ranks.length; state++) {
      ranks[state] = nextRanks[owners[state]]++;
    }
    int left = in.streamBits() - 2 * log;
    if (left < 0) {
      throw new MalformedDataException("the Huffman weights lack a first state");
    }
    int state = in.peekBits(left + log, log);
    int other = in.peekBits(left, log);
    for (int count = 0; count + 2 < SYMBOLS; count++) {
      weights[count] = owners[state];
      int bits = distribution.bitsOfRank(ranks[state]);
      left -= bits;
      if (left < 0) {
        weights[count + 1] = owners[other];
        return count + 2;
      }
      int next = (ranks[state] << bits) + in.peekBits(left, bits) - owners.length;
      state = other;
      other = next;
    }
    throw new MalformedDataException("there are too many Huffman weights");
  }

  /** Adds the last weight, which is the one that makes the code complete. */
  private static HuffmanTree complete(byte[] weights, int listed) throws MalformedDataException {
    int total = 0;
    int seen = 0;
    for (int symbol = 0; symbol < listed; symbol++) {
      total += 1 << weights[symbol] >>> 1;
      seen |= 1 << weights[symbol];
    }
    int depth = 1 + Field.floorLog2(total);
    int rest = (1 << depth) - total;
    // Words of the full depth come in pairs, so one of them is listed.
    if (depth > MAX_DEPTH || Integer.bitCount(rest) != 1 || (seen & 2) == 0) {
      throw new MalformedDataException("the Huffman weights make no tree of 11 bits or fewer");
    }
    weights[listed] = (byte) (1 + Field.floorLog2(rest));
    return new HuffmanTree(weights, listed + 1, depth);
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

  /**
   * For each length, its first word, filled with zeros to {@link #MAX_DEPTH} bits. Longer words
   * come first, and those of one length in the order of their symbols.
   */
  public int[] firstWords() {
    int[] counts = new int[MAX_DEPTH + 1];
    for (int symbol = 0; symbol < symbols; symbol++) {
      counts[length(symbol)]++;
    }
    int[] firsts = new int[MAX_DEPTH + 1];
    for (int length = MAX_DEPTH; length > 1; length--) {
      firsts[length - 1] = firsts[length] + (counts[length] << (MAX_DEPTH - length));
    }
    return firsts;
  }
}
