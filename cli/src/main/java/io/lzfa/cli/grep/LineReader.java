package io.lzfa.cli.grep;

import static io.lzfa.cli.grep.input.Contents.READ_SIZE;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Hands out a stream as runs of whole lines, each with its end, as soon as they arrive. */
final class LineReader {
  private static final int MAX_BUFFER = Integer.MAX_VALUE - 8;

  private final InputStream in;
  private final Lines lines;
  private final boolean nulIsBinary;

  // Whole lines lie in [0, end), and the start of the next one in [end, filled).
  private byte[] buffer;
  private int end;
  private int filled;
  private boolean exhausted;
  private boolean binary;

  /** A NUL byte that is binary ends a line, as in GNU grep. */
  LineReader(InputStream in, Lines lines, boolean nulIsBinary) {
    this.in = in;
    this.lines = lines;
    this.nulIsBinary = nulIsBinary;
    buffer = new byte[READ_SIZE];
  }

  byte[] buffer() {
    return buffer;
  }

  /** Whether a NUL byte has been read that does not count as text. */
  boolean isBinary() {
    return binary;
  }

  boolean isExhausted() {
    return exhausted;
  }

  /** Puts the next lines at the start of the buffer, and returns their length; 0 at the end. */
  int read() throws IOException {
    filled -= end;
    System.arraycopy(buffer, end, buffer, 0, filled);
    end = 0;
    while (end == 0 && !exhausted) {
      makeRoom();
      int count = in.read(buffer, filled, Math.min(READ_SIZE, buffer.length - filled));
      if (count >= 0) {
        take(filled, filled + count);
      } else {
        exhausted = true;
        if (filled > 0) {
          buffer[filled++] = lines.end();
        }
        end = filled;
      }
    }
    return end;
  }

  private void take(int from, int to) {
    if (nulIsBinary) {
      for (int i = Lines.indexOf((byte) 0, buffer, from, to); i < to; i++) {
        binary = true;
        buffer[i] = buffer[i] == 0 ? lines.end() : buffer[i];
      }
    }
    int lastStart = lines.lastStart(buffer, from, to);
    end = lastStart > from ? lastStart : 0;
    filled = to;
  }

  private void makeRoom() throws IOException {
    if (filled == MAX_BUFFER) {
      throw new IOException("a line is longer than the limit of 2 GiB");
    }
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, (int) Math.min(MAX_BUFFER, 2L * filled));
    }
  }
}
