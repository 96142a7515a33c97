package io.lzfa.core;

import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.Format;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Runs a chunk writer by itself. */
public final class Chunks {
  private final ChunkBuffer buffer;

  public Chunks(Format format) {
    buffer = new ChunkBuffer(format);
  }

  /** Writes the content as one chunk. */
  public void write(byte[] content, BlockSink sink) throws IOException {
    buffer.startChunk(null, 0, false);
    buffer.append(ByteBuffer.wrap(content));
    buffer.drain(Boundary.CHUNK, sink, null);
  }
}
