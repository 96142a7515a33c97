package io.lzfa.format.zstd.write;

import io.lzfa.bytes.CommonLength;
import io.lzfa.format.BlockSink;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.lz77.RepeatDistances;
import java.io.IOException;

/** Writes the blocks of a chunk, and keeps what a reader keeps between them. */
final class BlockWriter {
  /** Room for the headers, the descriptions, and the last store of a word. */
  private static final int SLACK = 512;

  /** A run or a copy has at most one extra bit for each 8 of its bytes. */
  private static final int BYTES_PER_LENGTH_BYTE = 64;

  /** The format's bound lets blocks grow by a byte in so many, and by some more at first. */
  private static final int BYTES_PER_EXTRA_BYTE = 300;

  private static final int FIRST_CREDIT = 12;

  private static final RepeatDistances UNKNOWN_REPEATS =
      new RepeatDistances(Block.UNKNOWN_OFFSET, Block.UNKNOWN_OFFSET, Block.UNKNOWN_OFFSET);

  private final LiteralsWriter literals;
  private final SequencesWriter sequences;
  private final Block block = new Block();
  private final RepeatDistances repeats = new RepeatDistances(0, 0, 0);
  private final RepeatDistances repeatsAfter = new RepeatDistances(0, 0, 0);
  private byte[] out = {};
  private boolean first;
  private int from;
  private int to;

  /** By how many bytes the chunk's blocks may still outgrow their text. */
  private long credit;

  BlockWriter(boolean thorough) {
    literals = new LiteralsWriter(thorough);
    sequences = new SequencesWriter(thorough);
  }

  /** Starts a frame's first chunk. */
  void startFrame(WriteDictionary dictionary) {
    literals.start(dictionary);
    sequences.start(dictionary);
    repeats.copyFrom(dictionary.repeats());
    first = true;
    credit = FIRST_CREDIT;
  }

  /** Starts a later chunk. The one before may be unwritten, so nothing of it is repeated. */
  void startLaterChunk() {
    startFrame(WriteDictionary.NONE);
    repeats.copyFrom(UNKNOWN_REPEATS);
    first = false;
  }

  RepeatDistances repeats() {
    return repeats;
  }

  /** The symbols of the last block. */
  int[] counts() {
    return block.counts;
  }

  /** Whether a block of this length keeps the chunk within its bound, even if it must be stored. */
  boolean affords(int length) {
    return credit + length / BYTES_PER_EXTRA_BYTE >= Frames.BLOCK_HEADER_BYTES;
  }

  /** Makes {@code text[from, to)}, the backlog's next part, the next block. */
  void load(byte[] text, int from, int to, Backlog backlog) {
    this.from = from;
    this.to = to;
    repeatsAfter.copyFrom(repeats);
    block.load(text, from, to, backlog, repeatsAfter);
  }

  /** Has the next block's tables fitted also to these symbols, of blocks that will repeat them. */
  void planFor(int[] later) {
    for (int symbol = 0; symbol < Alphabet.SYMBOLS; symbol++) {
      block.counts[symbol] += later[symbol];
      block.laterLiterals += symbol < HuffmanTree.SYMBOLS ? later[symbol] : 0;
    }
  }

  void write(byte[] text, boolean last, BlockSink sink) throws IOException {
    int length = to - from;
    // A tree that is fitted to later blocks too may lengthen the literals of this one.
    int coded =
        block.literalCount * HuffmanTree.MAX_DEPTH / Byte.SIZE
            + SequencesWriter.MAX_SEQUENCE_BYTES * block.sequenceCount
            + length / BYTES_PER_LENGTH_BYTE;
    int room = Math.max(length, coded) + SLACK;
    if (out.length < room) {
      out = new byte[room + room / 8];
    }
    int start = Frames.BLOCK_HEADER_BYTES;
    int type = Frames.RLE;
    int end = start + 1;
    // The zstd command up to 1.4.3 refuses a run as the first block.
    if (!first && length > 1 && CommonLength.forward(text, from + 1, 1, to) == length - 1) {
      out[start] = text[from];
    } else {
      type = Frames.COMPRESSED;
      end = sequences.write(block, out, literals.write(block, out, start));
      if (end - start < length) {
        literals.commit();
        sequences.commit(block);
        repeats.copyFrom(repeatsAfter);
      } else {
        type = Frames.RAW;
        end = start + length;
        System.arraycopy(text, from, out, start, length);
      }
    }
    int size = type == Frames.COMPRESSED ? end - start : length;
    Frames.putNumber(out, 0, size << 3 | type << 1 | (last ? 1 : 0), start);
    first = false;
    credit += length + length / BYTES_PER_EXTRA_BYTE - end;
    sink.block(out, end, length, 0);
  }

  /** The block that ends a frame whose content is all written. */
  static byte[] emptyLastBlock() {
    return new byte[] {Frames.RAW << 1 | 1, 0, 0};
  }
}
