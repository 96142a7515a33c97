package io.lzfa.cli.grep;

import io.lzfa.cli.io.WriteException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Buffered standard output. A failure is unchecked, so that it ends the whole run and is not taken
 * for the fault of the file being read.
 */
final class GrepOutput {
  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];

  /** Always less than the buffer holds. */
  private int length;

  GrepOutput(OutputStream out) {
    this.out = out;
  }

  void write(byte value) {
    buffer[length++] = value;
    if (length == buffer.length) {
      flush();
    }
  }

  void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  void write(byte[] bytes, int from, int to) {
    int next = from;
    while (to - next >= buffer.length - length) {
      int count = buffer.length - length;
      System.arraycopy(bytes, next, buffer, length, count);
      next += count;
      length += count;
      flush();
    }
    System.arraycopy(bytes, next, buffer, length, to - next);
    length += to - next;
  }

  void flush() {
    try {
      out.write(buffer, 0, length);
      length = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(new WriteException("standard output", e));
    }
  }
}
