package io.lzfa.core;

import io.lzfa.BufferTooSmallException;
import io.lzfa.Compressor;
import io.lzfa.concurrent.Spares;
import io.lzfa.format.Format;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The compressor of every format. */
public final class PageCompressor implements Compressor {
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** Longer outputs are gathered in memory of their own. */
  private static final int MAX_POOLED_OUTPUT = 2 << 20;

  private static final Spares<ByteArrayOutputStream> OUTPUTS = new Spares<>();

  private final Format format;
  private final BufferLease lease;
  private final RoomSink sink = new RoomSink(false);

  /** That of the last call, if it ended well and can serve again. */
  private @Nullable Chunker spare;

  public PageCompressor(Format format) {
    this.format = format;
    lease = new BufferLease(format);
  }

  /** Compresses to a new array, in pooled memory. */
  public static byte[] compress(byte[] content, Format format) {
    ByteArrayOutputStream pooled = OUTPUTS.take(OUTPUTS);
    ByteArrayOutputStream out = pooled != null ? pooled : new ByteArrayOutputStream();
    new PageCompressor(format).write(ByteBuffer.wrap(content), out);
    byte[] stream = out.toByteArray();
    if (stream.length <= MAX_POOLED_OUTPUT) {
      out.reset();
      OUTPUTS.give(OUTPUTS, out);
    }
    return stream;
  }

  @Override
  public int maxCompressedLength(int contentLength) {
    if (contentLength < 0) {
      throw new IllegalArgumentException("the length must be 0 or more, not " + contentLength);
    }
    long bound = format.maxLength(contentLength);
    if (bound > MAX_ARRAY) {
      throw new IllegalArgumentException(
          contentLength + " bytes may need more room than an array has; use a stream");
    }
    return (int) bound;
  }

  @Override
  public int compress(byte[] content, int offset, int length, byte[] out, int outOffset, int room)
      throws BufferTooSmallException {
    Objects.checkFromIndexSize(offset, length, content.length);
    Objects.checkFromIndexSize(outOffset, room, out.length);
    return compress(
        ByteBuffer.wrap(content, offset, length), ByteBuffer.wrap(out, outOffset, room));
  }

  @Override
  public int compress(ByteBuffer content, ByteBuffer out) throws BufferTooSmallException {
    int contentStart = content.position();
    int outStart = out.position();
    boolean fitted = false;
    sink.enter(out);
    try {
      // The work goes on without room, so that the writer is never left in the middle of a block.
      write(content, sink);
      fitted = !sink.hasOverflowed();
    } finally {
      sink.clear();
      sink.leave();
      if (!fitted) {
        content.position(contentStart);
        out.position(outStart);
      }
    }
    if (!fitted) {
      throw new BufferTooSmallException(out.remaining());
    }
    return out.position() - outStart;
  }

  /** All the calls on one object must name the same output. */
  private void write(ByteBuffer content, OutputStream out) {
    Chunker chunker = spare != null ? spare : new Chunker(format, format.newContainer(out), lease);
    spare = null;
    try {
      chunker.writeWhole(content);
    } catch (IOException e) {
      throw new IllegalStateException("a write to memory has failed", e);
    }
    chunker.release();
    spare = chunker.restart() ? chunker : null;
  }
}
