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

  private final LiteralsWriter literals;
  private final SequencesWriter sequences;
  private final Block block = new Block();
  private final RepeatDistances repeats = new RepeatDistances(0, 0, 0);
  private final RepeatDistances repeatsAfter = new RepeatDistances(0, 0, 0);
  private byte[] out = {};
  private boolean first;
  private int from;
  private int to;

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
  }

  /** Starts a later chunk. The one before may be unwritten, so nothing of it is repeated. */
  void startLaterChunk() {
    startFrame(WriteDictionary.NONE);
    int unknown = Block.UNKNOWN_OFFSET;
    repeats.copyFrom(new RepeatDistances(unknown, unknown, unknown));
    first = false;
  }

  RepeatDistances repeats() {
    return repeats;
  }

  /** The symbols of the last block. */
  int[] counts() {
    return block.counts;
  }

  /** Makes {@code text[from, to)}, the span's next part, the next block. */
  void load(byte[] text, int from, int to, Span span) {
    this.from = from;
    this.to = to;
    repeatsAfter.copyFrom(repeats);
    block.load(text, from, to, span, repeatsAfter);
  }

  /** Has the next block's tables fitted also to these symbols, of blocks that will repeat them. */
  void planFor(int[] later) {
    for (int symbol = 0; symbol < Alphabet.SYMBOLS; symbol++) {
      block.counts[symbol] += later[symbol];
    }
  }

  void write(byte[] text, boolean last, BlockSink sink) throws IOException {
    int length = to - from;
    // A tree that is fitted to later blocks too may lengthen the literals of this one.
    int room =
        length * HuffmanTree.MAX_DEPTH / Byte.SIZE
            + SequencesWriter.MAX_SEQUENCE_BYTES * block.sequenceCount
            + SLACK;
    if (out.length < room) {
      out = new byte[room + room / 4];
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
    sink.block(out, end, length, 0);
  }

  /** The block that ends a frame whose content is all written. */
  static byte[] emptyLastBlock() {
    return new byte[] {Frames.RAW << 1 | 1, 0, 0};
  }
}
