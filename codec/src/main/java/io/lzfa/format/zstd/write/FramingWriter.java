package io.lzfa.format.zstd.write;

import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Makes a whole frame of each chunk, so that the checksums too are the workers' job. */
final class FramingWriter implements ChunkWriter {
  private final ZstdFormat format;
  private final ChunkWriter blocks;
  private final Pending pending = new Pending();
  private Container frame;

  FramingWriter(ZstdFormat format) {
    this.format = format;
    blocks = format.newChunkWriter();
    frame = format.newContainer(pending);
  }

  @Override
  public void start(Chunk chunk) {
    pending.reset();
    frame = format.newContainer(pending);
    if (chunk.isWhole()) {
      frame.promise(chunk.shortLength());
    }
    blocks.start(chunk.shortLength() <= format.heldBack() ? chunk : chunk.ofUnknownLength());
  }

  @Override
  public int lookahead() {
    return blocks.lookahead();
  }

  @Override
  public void take(Stretch stretch, BlockSink sink) throws IOException {
    frame.content(stretch.text(), stretch.from(), stretch.length());
    pending.sink = sink;
    blocks.take(stretch, pending);
    pending.sink = Pending.NOWHERE;
  }

  @Override
  public void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException {
    pending.sink = sink;
    if (boundary == Boundary.FLUSH) {
      blocks.end(text, boundary, pending);
    } else {
      blocks.end(text, Boundary.STREAM, pending);
      frame.finish(true);
      pending.pass(0);
    }
    pending.sink = Pending.NOWHERE;
  }

  /** Takes a block through the frame's container, and passes on what that writes. */
  private final class Pending extends ByteArrayOutputStream implements BlockSink {
    /** Between calls, so that a pooled writer keeps no stream alive. */
    static final BlockSink NOWHERE = (payload, payloadLength, contentLength, check) -> {};

    BlockSink sink = NOWHERE;

    @Override
    public void block(byte[] payload, int payloadLength, int contentLength, int check)
        throws IOException {
      frame.block(payload, payloadLength, contentLength, check);
      pass(contentLength);
    }

    void pass(int contentLength) throws IOException {
      sink.block(buf, count, contentLength, 0);
      reset();
    }
  }
}
