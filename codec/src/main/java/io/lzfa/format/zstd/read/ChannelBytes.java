package io.lzfa.format.zstd.read;

import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.read.Refusals;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads numbers from a channel, through a buffer that spares nearby ones a call each. */
public final class ChannelBytes implements FrameScanner.Bytes<IOException> {
  /** Holds a frame's header and that of its first block. */
  private static final int HEADERS = 32;

  private final SeekableByteChannel channel;
  private final ByteBuffer buffer;
  private long bufferOffset;

  ChannelBytes(SeekableByteChannel channel, int bufferSize) {
    this.channel = channel;
    buffer = ByteBuffer.allocate(bufferSize);
  }

  public static FrameScanner<IOException> scanner(SeekableByteChannel channel, long start)
      throws IOException {
    return new FrameScanner<>(new ChannelBytes(channel, HEADERS), start, channel.size(), false);
  }

  /** The number in four bytes. */
  long unsigned(long offset) throws IOException {
    return Integer.toUnsignedLong(number(offset, Integer.BYTES));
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
