package io.lzfa.cli.grep;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.lzfa.cli.io.WriteException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Buffered standard output. A failure is unchecked, so that it ends the whole run and is not taken
 * for the fault of the file being read.
 */
final class Output {
  private static final byte[] GROUP_SEPARATOR = {'-', '-'};

  private final OutputStream out;
  private final byte[] buffer = new byte[1 << 16];
  private int length;
  private boolean hasGroup;

  Output(OutputStream out) {
    this.out = out;
  }

  /** Precedes each selected line. The first group of the whole output needs no separator. */
  void startGroup(boolean separate) {
    if (separate && hasGroup) {
      field(GROUP_SEPARATOR, '\n');
    }
    hasGroup = true;
  }

  void field(long number, char terminator) {
    field(Long.toString(number).getBytes(US_ASCII), terminator);
  }

  void field(byte[] text, char terminator) {
    write(text, 0, text.length);
    buffer[length++] = (byte) terminator;
  }

  /** Leaves room for one more byte. */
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
