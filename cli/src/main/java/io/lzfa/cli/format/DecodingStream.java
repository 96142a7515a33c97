package io.lzfa.cli.format;

import io.lzfa.cli.io.BulkInputStream;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The content of a compressed input. Closing it closes the source. */
public abstract class DecodingStream extends BulkInputStream {
  final InputStream source;
  private final long outputLimit;
  private long total;
  private boolean ended;

  /** A decoder that keeps to the output limit by itself gives {@code Long.MAX_VALUE}. */
  DecodingStream(InputStream source, long outputLimit) {
    this.source = source;
    this.outputLimit = outputLimit;
  }

  /** Returns at least one byte, or -1 once the end of the source is known to be a proper one. */
  abstract int decode(byte[] bytes, int offset, int length) throws IOException;

  @Override
  public final int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (length == 0) {
      return 0;
    }
    int count = ended ? -1 : decode(bytes, offset, length);
    ended = count < 0;
    total += Math.max(count, 0);
    if (total > outputLimit) {
      throw new Refusal(Failures.overOutputLimit(outputLimit));
    }
    return count;
  }

  /** How many zeros followed the last stream, once the end is reached. */
  public long trailingZeros() {
    return 0;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
