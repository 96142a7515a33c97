package io.lzfa.format.deflate;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/** Gathers stretches into segments, and writes the blocks of each. */
final class DeflateChunkWriter implements ChunkWriter {
  private final SegmentParser parser;
  private final BlockWriter writer;
  private final Blocks blocks = new Blocks();
  private final BitWriter out = new BitWriter();

  // The open segment.
  private int start;
  private int end;

  DeflateChunkWriter(DeflateLevel level) {
    BlockCode code = new BlockCode();
    parser = level.newParser(code);
    writer = new BlockWriter(code, level.smoothings());
  }

  /** The most heap that a writer holds. */
  static long memory(DeflateLevel level) {
    long output = 2L * SegmentParser.MAX_SEGMENT;
    return level.parserMemory() + BlockSplitter.MEMORY + output;
  }

  @Override
  public void start(Chunk chunk) {
    parser.start(chunk);
    out.reset();
    start = chunk.start();
    end = start;
  }

  @Override
  public int lookahead() {
    return parser.lookahead();
  }

  @Override
  public void take(Stretch stretch, BlockSink sink) throws IOException {
    if (stretch.to() - start > SegmentParser.MAX_SEGMENT || parser.isFull()) {
      writeSegment(stretch.text(), false);
      pass(sink);
    }
    parser.take(stretch);
    end = stretch.to();
  }

  @Override
  public void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    writeSegment(text, boundary == Boundary.STREAM);
    if (boundary == Boundary.STREAM) {
      out.align();
    } else {
      BlockWriter.synchronize(out);
    }
    pass(sink);
  }

  private void writeSegment(byte[] text, boolean last) {
    writer.write(text, start, parser.finish(text, blocks), blocks, last, out);
  }

  private void pass(BlockSink sink) throws IOException {
    sink.block(out.bytes(), out.length(), end - start, 0);
    out.dropWholeBytes();
    start = end;
  }
}
