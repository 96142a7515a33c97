package io.lzfa.format.zstd.read;

import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.read.Refusals;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads numbers from a channel, through a buffer that spares nearby ones a call each. */
public final class ChannelBytes implements FrameScanner.Bytes<IOException> {
  private static final int BUFFER_SIZE = 512;

  private final SeekableByteChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_SIZE);
  private long bufferOffset;

  ChannelBytes(SeekableByteChannel channel) {
    this.channel = channel;
  }

  public static FrameScanner<IOException> scanner(SeekableByteChannel channel, long start)
      throws IOException {
    return new FrameScanner<>(new ChannelBytes(channel), start, channel.size(), false);
  }

  @Override
  public int number(long offset, int count) throws IOException {
    if (offset < bufferOffset || offset + count > bufferOffset + buffer.position()) {
      buffer.clear();
      bufferOffset = offset;
      while (buffer.position() < count) {
        if (channel.position(offset + buffer.position()).read(buffer) < 0) {
          throw Refusals.truncated();
        }
      }
    }
    return (int) Frames.number(buffer.array(), (int) (offset - bufferOffset), count);
  }
}
