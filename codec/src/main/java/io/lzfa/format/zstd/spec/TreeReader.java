package io.lzfa.format.zstd.spec;

import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_CODED_BYTES;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_DEPTH;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_WEIGHTS_LOG;
import static io.lzfa.format.zstd.spec.HuffmanTree.SYMBOLS;

import io.lzfa.entropy.MalformedDataException;
import java.util.Arrays;

/** Reads one Huffman tree's description after another, and allocates nothing. */
public final class TreeReader {
  /** A listed weight has four bits. */
  private static final int WEIGHTS = 16;

  private final DistributionReader distribution;
  private final Section coded = new Section();
  private final byte[] weights = new byte[SYMBOLS];
  private final int[] counts = new int[WEIGHTS];

  /** For each FSE state: the next one's base in byte 2, the weight in 1, the bits to read in 0. */
  private final int[] states = new int[1 << MAX_WEIGHTS_LOG];

  private int symbols;
  private int depth;

  /** Uses {@code distribution} while it reads. */
  public TreeReader(DistributionReader distribution) {
    this.distribution = distribution;
  }

  public TreeReader read(Section in) throws MalformedDataException {
    int header = in.readByte();
    if (header <= MAX_CODED_BYTES) {
      return complete(readCoded(in.split(header, coded)));
    }
    int listed = header - MAX_CODED_BYTES;
    int from = in.take((listed + 1) / 2);
    for (int i = 0; i < listed; i += 2) {
      int pair = in.bytes()[from + (i >> 1)];
      weights[i] = (byte) ((pair >> 4) & 15);
      weights[i + 1] = (byte) (pair & 15);
    }
    return complete(listed);
  }

  /** Takes a tree as if it had been read. */
  public TreeReader set(HuffmanTree tree) {
    symbols = tree.symbols();
    depth = tree.depth();
    for (int symbol = 0; symbol < symbols; symbol++) {
      weights[symbol] = (byte) tree.weight(symbol);
    }
    countWeights(symbols);
    return this;
  }

  public HuffmanTree toTree() {
    return new HuffmanTree(weights.clone(), symbols, depth);
  }

  /** One more than the last symbol that has a word. */
  public int symbols() {
    return symbols;
  }

  public int depth() {
    return depth;
  }

  /** See {@link HuffmanTree#weight}. */
  public int weight(int symbol) {
    return weights[symbol];
  }

  /** How many of the symbols have this weight. */
  public int count(int weight) {
    return counts[weight];
  }

  /** Two FSE states take turns, until one of them needs more bits than are left. */
  private int readCoded(Section in) throws MalformedDataException {
    int log = distribution.read(in, MAX_DEPTH + 1, MAX_WEIGHTS_LOG).log();
    fillStates(log);
    int left = in.streamBits() - 2 * log;
    if (left < 0) {
      throw new MalformedDataException("the Huffman weights lack a first state");
    }
    int mask = states.length - 1;
    int entry = states[(int) in.peek(left + log) & ((1 << log) - 1)];
    int other = states[(int) in.peek(left) & ((1 << log) - 1)];
    for (int count = 0; count + 2 < SYMBOLS; count++) {
      weights[count] = (byte) (entry >>> 8);
      left -= entry & 0xFF;
      if (left < 0) {
        weights[count + 1] = (byte) (other >>> 8);
        return count + 2;
      }
      int next = states[((entry >>> 16) + ((int) in.peek(left) & ~(-1 << entry))) & mask];
      entry = other;
      other = next;
    }
    throw new MalformedDataException("there are too many Huffman weights");
  }

  private void fillStates(int log) {
    byte[] owners = distribution.spread();
    int[] ranks = counts;
    for (int weight = 0; weight < distribution.symbols(); weight++) {
      ranks[weight] = distribution.states(weight);
    }
    for (int state = 0; state < 1 << log; state++) {
      int weight = owners[state];
      int rank = ranks[weight]++;
      int bits = log - Field.floorLog2(rank);
      states[state] = ((rank << bits) - (1 << log)) << 16 | weight << 8 | bits;
    }
  }

  /** Adds the last weight, which is the one that makes the code complete. */
  private TreeReader complete(int listed) throws MalformedDataException {
    countWeights(listed);
    int total = 0;
    for (int weight = 1; weight < WEIGHTS; weight++) {
      total += counts[weight] << (weight - 1);
    }
    depth = 1 + Field.floorLog2(total);
    int rest = (1 << depth) - total;
    // Words of the full depth come in pairs, so one of them is listed.
    if (depth > MAX_DEPTH || Integer.bitCount(rest) != 1 || counts[1] == 0) {
      throw new MalformedDataException("the Huffman weights make no tree of 11 bits or fewer");
    }
    weights[listed] = (byte) (1 + Field.floorLog2(rest));
    counts[weights[listed]]++;
    symbols = listed + 1;
    return this;
  }

  private void countWeights(int count) {
    Arrays.fill(counts, 0);
    for (int symbol = 0; symbol < count; symbol++) {
      counts[weights[symbol] & (counts.length - 1)]++;
    }
  }
}
