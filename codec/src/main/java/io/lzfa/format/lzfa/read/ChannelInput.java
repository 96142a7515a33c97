package io.lzfa.format.lzfa.read;

import io.lzfa.read.ChannelStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** Reads records from anywhere in a channel. */
final class ChannelInput {
  private static final int SCAN_STEP = 8192;

  private ChannelInput() {}

  static FrameInput at(SeekableByteChannel channel, long position) {
    return new FrameInput(new ChannelStream(channel, position, Long.MAX_VALUE), position, true);
  }

  /** Where the zeros that end the channel start; its size if there are none. */
  static long startOfFinalZeros(SeekableByteChannel channel) throws IOException {
    byte[] buffer = new byte[SCAN_STEP];
    for (long end = channel.size(); end > 0; end -= SCAN_STEP) {
      int length = (int) Math.min(end, SCAN_STEP);
      at(channel, end - length).readFully(buffer, 0, length);
      for (int zeros = 0; zeros < length; zeros++) {
        if (buffer[length - 1 - zeros] != 0) {
          return end - zeros;
        }
      }
    }
    return 0;
  }
}
