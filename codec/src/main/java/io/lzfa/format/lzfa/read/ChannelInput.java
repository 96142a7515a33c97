package io.lzfa.format.lzfa.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads a channel from a position of its own, so that several can take turns on one channel. */
final class ChannelInput extends InputStream {
  private final SeekableByteChannel channel;
  private long position;

  private ChannelInput(SeekableByteChannel channel, long position) {
    this.channel = channel;
    this.position = position;
  }

  static FrameInput at(SeekableByteChannel channel, long position) {
    return new FrameInput(new ChannelInput(channel, position), position, true);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    // Some channels refuse a position beyond their end.
    if (position >= channel.size()) {
      return -1;
    }
    int read = channel.position(position).read(ByteBuffer.wrap(bytes, offset, length));
    position += Math.max(read, 0);
    return read;
  }

  @Override
  public long skip(long count) {
    position += count;
    return count;
  }
}
