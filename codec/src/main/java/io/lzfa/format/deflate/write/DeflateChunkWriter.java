package io.lzfa.format.deflate.write;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/** Gathers stretches, and writes their blocks once there are enough. */
final class DeflateChunkWriter implements ChunkWriter {
  private final TokenMaker maker;
  private final BlockWriter writer;
  private final Blocks blocks = new Blocks();
  private final BitWriter out = new BitWriter();

  // The text that waits.
  private int start;
  private int end;

  DeflateChunkWriter(DeflateLevel level) {
    BlockCode code = new BlockCode();
    maker = TokenMaker.of(level, code);
    writer = new BlockWriter(code, level.smoothings());
  }

  /** The most heap that a writer holds. */
  static long memory(DeflateLevel level) {
    long output = 2L * TokenMaker.MAX_WAITING;
    return TokenMaker.memory(level) + BlockSplitter.MEMORY + output;
  }

  @Override
  public void start(Chunk chunk) {
    maker.start(chunk);
    out.reset();
    start = chunk.start();
    end = start;
  }

  @Override
  public int lookahead() {
    return maker.lookahead();
  }

  @Override
  public void take(Stretch stretch, BlockSink sink) throws IOException {
    if (stretch.to() - start > TokenMaker.MAX_WAITING || maker.isFull()) {
      writeWaiting(stretch.text(), false);
      pass(sink);
    }
    maker.take(stretch);
    end = stretch.to();
  }

  @Override
  public void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    writeWaiting(text, boundary == Boundary.STREAM);
    if (boundary == Boundary.STREAM) {
      out.align();
    } else {
      BlockWriter.synchronize(out);
    }
    pass(sink);
  }

  private void writeWaiting(byte[] text, boolean last) {
    writer.write(text, start, maker.finish(text, blocks), blocks, last, out);
  }

  private void pass(BlockSink sink) throws IOException {
    sink.block(out.bytes(), out.length(), end - start, 0);
    out.dropWholeBytes();
    start = end;
  }
}
