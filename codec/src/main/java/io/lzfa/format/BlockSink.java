package io.lzfa.format;

import java.io.IOException;

/** Takes the output of a chunk, in order. */
@FunctionalInterface
public interface BlockSink {
  /**
   * Takes {@code payload[0, payloadLength)}, which stands for {@code contentLength} more bytes of
   * content. The array is reused after the call.
   *
   * @param check what the format's chunk writer tells its container of the block, if anything
   */
  void block(byte[] payload, int payloadLength, int contentLength, int check) throws IOException;
}
