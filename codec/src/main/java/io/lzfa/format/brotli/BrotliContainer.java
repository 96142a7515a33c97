package io.lzfa.format.brotli;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.Container;
import io.lzfa.format.brotli.write.Headers;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Brotli's header and end are bits that share a byte with a meta-block, so the chunk writers make
 * them. This adds them only where there was no such chunk.
 */
final class BrotliContainer implements Container {
  private final OutputStream out;
  private final int windowBits;
  private boolean started;

  BrotliContainer(OutputStream out, int windowBits) {
    this.out = out;
    this.windowBits = windowBits;
  }

  @Override
  public void block(byte[] payload, int payloadLength, int contentLength, int check)
      throws IOException {
    started = true;
    out.write(payload, 0, payloadLength);
  }

  @Override
  public void finish(boolean ended) throws IOException {
    if (!ended) {
      BitWriter bits = new BitWriter();
      if (!started) {
        Headers.writeWindow(windowBits, bits);
      }
      Headers.writeEnd(bits);
      out.write(bits.bytes(), 0, bits.length());
    }
  }
}
