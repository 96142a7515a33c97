package io.lzfa.cli.format;

import io.lzfa.cli.io.BulkInputStream;
import java.io.IOException;
import java.util.Objects;

/** The content of a compressed input. Closing it closes the source. */
public abstract class DecodingStream extends BulkInputStream {
  private boolean ended;

  /** Set before {@link #decode} reports the end. */
  Trailer trailer = Trailer.NONE;

  DecodingStream() {}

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
    return count;
  }

  /** What followed the last stream, once the end is reached. */
  public final Trailer trailer() {
    return trailer;
  }
}
