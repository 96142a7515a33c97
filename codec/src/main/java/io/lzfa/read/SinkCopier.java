package io.lzfa.read;

import java.io.IOException;
import java.io.OutputStream;

/** Gives a sink copies of decoded bytes, since it may change its argument, which is our window. */
public final class SinkCopier {
  /** Stays in the processor's cache, yet is worth a system call. */
  private static final int MAX_STEP = 1 << 17;

  private final OutputStream sink;
  private byte[] buffer = new byte[0];

  public SinkCopier(OutputStream sink) {
    this.sink = sink;
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (buffer.length < Math.min(length, MAX_STEP)) {
      buffer = new byte[Math.min(Math.max(length, 2 * buffer.length), MAX_STEP)];
    }
    for (int done = 0; done < length; done += buffer.length) {
      int count = Math.min(buffer.length, length - done);
      System.arraycopy(bytes, offset + done, buffer, 0, count);
      sink.write(buffer, 0, count);
    }
  }
}
