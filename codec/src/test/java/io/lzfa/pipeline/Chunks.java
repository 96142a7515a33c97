package io.lzfa.pipeline;

import java.io.IOException;

/** Runs a chunk writer by itself. */
public final class Chunks {
  private final ChunkBuffer buffer;

  public Chunks(Format format) {
    buffer = new ChunkBuffer(format);
  }

  /** Writes the content as one chunk. */
  public void write(byte[] content, BlockSink sink) throws IOException {
    buffer.startChunk(null, 0);
    buffer.append(content, 0, content.length);
    buffer.drain(Boundary.CHUNK, sink, null);
  }
}
