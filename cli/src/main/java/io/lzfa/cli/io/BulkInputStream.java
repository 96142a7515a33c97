package io.lzfa.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A stream that is made for reading arrays, and reads a single byte as one. */
public abstract class BulkInputStream extends InputStream {
  private static final int TRANSFER_SIZE = 1 << 17;

  /** Most files are small, and should not pay for a large buffer. */
  private static final int FIRST_TRANSFER_SIZE = 1 << 13;

  protected BulkInputStream() {}

  @Override
  public abstract int read(byte[] bytes, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public final long transferTo(OutputStream out) throws IOException {
    byte[] buffer = new byte[FIRST_TRANSFER_SIZE];
    long total = 0;
    for (int count; (count = read(buffer)) >= 0; total += count) {
      out.write(buffer, 0, count);
      if (count == buffer.length && count < TRANSFER_SIZE) {
        buffer = new byte[TRANSFER_SIZE];
      }
    }
    return total;
  }
}
