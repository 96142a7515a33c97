package io.lzfa.format.lzfa.write;

import java.io.IOException;

/** Takes the blocks of a chunk, in order. */
@FunctionalInterface
public interface BlockSink {
  /**
   * Takes {@code payload[0, payloadLength)}, which decodes to {@code contentLength} bytes whose
   * CRC32C is {@code contentCrc}. The array is reused after the call.
   */
  void block(byte[] payload, int payloadLength, int contentLength, int contentCrc)
      throws IOException;
}
