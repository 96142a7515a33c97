package io.lzfa.format.lzfa.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** Reads a channel from a position of its own, so that several can take turns on one channel. */
final class ChannelInput extends InputStream {
  private static final int SCAN_STEP = 8192;

  private final SeekableByteChannel channel;
  private long position;

  private ChannelInput(SeekableByteChannel channel, long position) {
    this.channel = channel;
    this.position = position;
  }

  static FrameInput at(SeekableByteChannel channel, long position) {
    return new FrameInput(new ChannelInput(channel, position), position, true);
  }

  /** Where the zeros that end the channel start; its size if there are none. */
  static long startOfFinalZeros(SeekableByteChannel channel) throws IOException {
    byte[] piece = new byte[SCAN_STEP];
    for (long end = channel.size(); end > 0; end -= SCAN_STEP) {
      int length = (int) Math.min(end, SCAN_STEP);
      at(channel, end - length).readFully(piece, 0, length);
      for (int zeros = 0; zeros < length; zeros++) {
        if (piece[length - 1 - zeros] != 0) {
          return end - zeros;
        }
      }
    }
    return 0;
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
