package io.lzfa.format.zstd.write;

import static java.util.Objects.requireNonNull;

import io.lzfa.bytes.CommonLength;
import io.lzfa.entropy.Log2;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.HuffmanTree;
import org.jspecify.annotations.Nullable;

/** Writes the literals sections of a chunk's blocks, each in the cheapest of the four ways. */
final class LiteralsWriter {
  /** Fewer literals go into one stream, which is some seven bytes shorter than four. */
  private static final int MIN_FOUR_STREAMS = 1 << 10;

  /** Few descriptions take less, so a new tree need not be tried below that. */
  private static final int LEAST_TREE_BITS = 24;

  private static final int LEAST_BITS_PER_WEIGHT = 3;

  /** A fast level tries one only where it is likely to win. */
  private static final int LIKELY_BITS_PER_WEIGHT = 6;

  /**
   * For so many literals and no code to repeat, a tree is built without an estimate first. For
   * fewer, a fast level repeats a code if it can.
   */
  private static final int LIKELY_LITERALS = 128;

  private final boolean thorough;

  /** Made when it is first needed, which for a short message with a dictionary is seldom. */
  private @Nullable TreeBuilder builder;

  /** The code that a reader would repeat, before and after the section last written. */
  private @Nullable HuffmanCode last;

  private @Nullable HuffmanCode next;

  // A new code is built in the one that a reader would not repeat.
  private HuffmanCode own = new HuffmanCode();
  private HuffmanCode spare = new HuffmanCode();
  private boolean nextIsSpare;

  LiteralsWriter(boolean thorough) {
    this.thorough = thorough;
  }

  void start(WriteDictionary dictionary) {
    last = dictionary.code();
  }

  /** Writes a section, and returns the index after it. Nothing is remembered of it yet. */
  int write(Block block, byte[] out, int from) {
    int count = block.literalCount;
    next = last;
    nextIsSpare = false;
    int start = from + plainHeaderBytes(count);
    if (count > 1 && CommonLength.forward(block.literals, 1, 1, count) == count - 1) {
      writePlainHeader(Frames.RLE, count, out, from);
      out[start] = block.literals[0];
      return start + 1;
    }
    int end = count > 1 ? writeCoded(block, out, from) : Integer.MAX_VALUE;
    if (end < start + count) {
      return end;
    }
    next = last;
    nextIsSpare = false;
    writePlainHeader(Frames.RAW, count, out, from);
    System.arraycopy(block.literals, 0, out, start, count);
    return start + count;
  }

  /** Notes that the section last written is part of the frame. */
  void commit() {
    last = next;
    if (nextIsSpare) {
      HuffmanCode built = spare;
      spare = own;
      own = built;
    }
  }

  private static int plainHeaderBytes(int count) {
    return count < 1 << 5 ? 1 : count < 1 << 12 ? 2 : 3;
  }

  private static void writePlainHeader(int type, int count, byte[] out, int at) {
    int bytes = plainHeaderBytes(count);
    int fields = bytes == 1 ? count << 3 : count << 4 | (2 * bytes - 3) << 2;
    Frames.putNumber(out, at, fields | type, bytes);
  }

  /** Returns the index after the section, or the greatest int if no code is worth trying. */
  private int writeCoded(Block block, byte[] out, int from) {
    int count = block.literalCount;
    int sizeFormat = count < MIN_FOUR_STREAMS ? 0 : count < 1 << 14 ? 2 : 3;
    int headerBytes = 3 + Math.max(0, sizeFormat - 1);
    int start = from + headerBytes;
    int at = start;
    HuffmanCode code = chooseCode(block);
    if (code == null) {
      return Integer.MAX_VALUE;
    } else if (nextIsSpare) {
      BitWriter description = requireNonNull(builder).description();
      System.arraycopy(description.bytes(), 0, out, at, description.length());
      at += description.length();
    }
    next = code;
    int type = nextIsSpare ? Frames.COMPRESSED : Frames.TREELESS;
    int end =
        sizeFormat == 0
            ? code.writeStream(block.literals, 0, count, out, at)
            : writeFourStreams(code, block, out, at);
    long sizes = (long) (end - start) << (4 * headerBytes - 2) | count;
    Frames.putNumber(out, from, sizes << 4 | sizeFormat << 2 | type, headerBytes);
    return end;
  }

  /** The last code, or a new one in the spare; null if neither is worth trying. */
  private @Nullable HuffmanCode chooseCode(Block block) {
    int total = block.literalCount + block.laterLiterals;
    if (last != null
        && !thorough
        && total < LIKELY_LITERALS
        && last.costOfFew(block.literals, block.literalCount) <= Byte.SIZE * block.literalCount) {
      return last;
    }
    int[] counts = block.counts;
    int symbols = HuffmanTree.SYMBOLS;
    while (counts[symbols - 1] == 0) {
      symbols--;
    }
    int repeated = last == null ? HuffmanCode.IMPOSSIBLE : last.cost(counts, symbols);
    int toBeat = Math.min(repeated, Byte.SIZE * total);
    HuffmanCode known = repeated == toBeat ? last : null;
    if ((known == null && total >= LIKELY_LITERALS) || leastWithNewTree(counts, symbols) < toBeat) {
      builder = builder == null ? new TreeBuilder(thorough) : builder;
      if (builder.build(counts, symbols, spare) < toBeat) {
        spare.assignWords();
        nextIsSpare = true;
        return spare;
      }
    }
    return known;
  }

  private float leastWithNewTree(int[] counts, int symbols) {
    int used = 0;
    for (int symbol = 0; symbol < symbols; symbol++) {
      used += -counts[symbol] >>> 31;
    }
    // The weights of a nearly full alphabet may be much alike, and then cost next to nothing.
    int weights = Math.min(used, HuffmanTree.SYMBOLS - used);
    return Log2.entropy(counts, 0, symbols)
        + LEAST_TREE_BITS
        + (thorough ? LEAST_BITS_PER_WEIGHT : LIKELY_BITS_PER_WEIGHT) * weights;
  }

  private static int writeFourStreams(HuffmanCode code, Block block, byte[] out, int from) {
    int share = (block.literalCount + 3) / 4;
    int at = from + Frames.JUMP_TABLE_BYTES;
    for (int i = 0; i < 3; i++) {
      int end = code.writeStream(block.literals, i * share, (i + 1) * share, out, at);
      Frames.putNumber(out, from + Short.BYTES * i, end - at, Short.BYTES);
      at = end;
    }
    return code.writeStream(block.literals, 3 * share, block.literalCount, out, at);
  }
}
