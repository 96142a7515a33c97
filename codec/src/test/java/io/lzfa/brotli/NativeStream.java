package io.lzfa.brotli;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.decoder.DecoderJNI;
import com.aayushatharva.brotli4j.decoder.DecoderJNI.Status;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/**
 * The native decoder, which gives all that has arrived before it fails on a cut. brotli4j's own
 * stream does not, and with a small window it can refuse even what its encoder wrote.
 */
final class NativeStream extends InputStream {
  private final DecoderJNI.Wrapper decoder;
  private ByteBuffer output = ByteBuffer.allocate(0);

  NativeStream(byte[] compressed) throws IOException {
    Brotli4jLoader.ensureAvailability();
    decoder = new DecoderJNI.Wrapper(compressed.length + 1);
    decoder.getInputBuffer().put(compressed);
    decoder.push(compressed.length);
  }

  @Override
  public int read() throws IOException {
    return fill() ? output.get() & 0xFF : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, output.remaining());
    output.get(bytes, offset, count);
    return count;
  }

  private boolean fill() throws IOException {
    while (!output.hasRemaining()) {
      Status status = decoder.getStatus();
      if (!decoder.hasOutput() && (status == Status.OK || status == Status.NEEDS_MORE_INPUT)) {
        decoder.push(0);
        status = decoder.getStatus();
      }
      if (status != Status.ERROR && decoder.hasOutput()) {
        output = decoder.pull();
      } else if (status == Status.DONE) {
        return false;
      } else {
        throw new IOException("the native decoder stopped with " + status);
      }
    }
    return true;
  }

  @Override
  public void close() {
    decoder.destroy();
  }
}
