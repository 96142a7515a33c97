package io.lzfa.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads a range of a channel from a position of its own, so that several can take turns on it. */
public final class ChannelStream extends InputStream {
  private final SeekableByteChannel channel;
  private final long end;
  private long position;

  public ChannelStream(SeekableByteChannel channel, long position, long end) {
    this.channel = channel;
    this.position = position;
    this.end = end;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    // Some channels refuse a position beyond their end.
    if (position >= end || position >= channel.size()) {
      return -1;
    }
    int count = (int) Math.min(length, end - position);
    int read = channel.position(position).read(ByteBuffer.wrap(bytes, offset, count));
    position += Math.max(read, 0);
    return read;
  }

  @Override
  public long skip(long count) {
    position += count;
    return count;
  }
}
