package io.lzfa.detect;

import io.lzfa.NotLzfaException;
import io.lzfa.TruncatedException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source whose first bytes are read to tell its format, and then given again. */
final class PeekedInput extends InputStream {
  private final InputStream in;
  private final byte[] bytes = new byte[CompressedFormat.HEAD_LENGTH];
  private int length;
  private int next;
  private boolean ended;

  PeekedInput(InputStream in) {
    this.in = Objects.requireNonNull(in);
  }

  /** Takes no byte that it does not need, since a slow source may not have one for long. */
  CompressedFormat detect(@Nullable CompressedFormat expected) throws IOException {
    while (isOpenQuestion(expected) && !ended && length < bytes.length) {
      int count = in.read(bytes, length, 1);
      ended = count < 0;
      length += Math.max(count, 0);
    }
    if (expected != null) {
      return CompressedFormat.detect(bytes, length, expected);
    }
    Optional<CompressedFormat> signed = CompressedFormat.detect(bytes, length);
    if (signed.isPresent()) {
      return signed.get();
    }
    throw CompressedFormat.mayBeSigned(bytes, length)
        ? new TruncatedException("truncated: the input ends before its format shows")
        : new NotLzfaException(
            "the input has no signature of a format that this library reads;"
                + " name Brotli or zlib with DetectOptions.withExpected");
  }

  private boolean isOpenQuestion(@Nullable CompressedFormat expected) {
    Optional<CompressedFormat> signed = CompressedFormat.detect(bytes, length);
    return signed.isEmpty()
        ? CompressedFormat.mayBeSigned(bytes, length)
        : expected != null && CompressedFormat.detect(bytes, length, expected) != signed.get();
  }

  @Override
  public int read() throws IOException {
    return next < length ? bytes[next++] & 0xFF : ended ? -1 : in.read();
  }

  @Override
  public int read(byte[] into, int offset, int wanted) throws IOException {
    if (next == length) {
      return ended ? -1 : in.read(into, offset, wanted);
    }
    int count = Math.min(wanted, length - next);
    System.arraycopy(bytes, next, into, offset, count);
    next += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
