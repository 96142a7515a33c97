package io.lzfa.pipeline;

import io.lzfa.BufferTooSmallException;
import io.lzfa.Compressor;
import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;

/** A compressor over a call that takes and gives whole arrays. */
public final class StreamCompressor implements Compressor {
  private final UnaryOperator<byte[]> call;

  public StreamCompressor(UnaryOperator<byte[]> call) {
    this.call = call;
  }

  @Override
  public int maxCompressedLength(int contentLength) {
    return Math.toIntExact(contentLength + contentLength / 128L + 1024);
  }

  @Override
  public int compress(byte[] content, int offset, int length, byte[] out, int outOffset, int room)
      throws BufferTooSmallException {
    return compress(
        ByteBuffer.wrap(content, offset, length), ByteBuffer.wrap(out, outOffset, room));
  }

  @Override
  public int compress(ByteBuffer content, ByteBuffer out) throws BufferTooSmallException {
    byte[] bytes = new byte[content.remaining()];
    content.get(content.position(), bytes);
    byte[] stream = call.apply(bytes);
    if (stream.length > out.remaining()) {
      throw new BufferTooSmallException(out.remaining());
    }
    out.put(stream);
    content.position(content.limit());
    return stream.length;
  }
}
