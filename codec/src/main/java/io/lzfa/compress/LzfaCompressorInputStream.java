package io.lzfa.compress;

import io.lzfa.LimitExceededException;
import io.lzfa.Lzfa;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.detect.CompressedFormat;
import io.lzfa.detect.DetectOptions;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.InputStreamStatistics;

/**
 * An {@link LzfaInputStream} as a Commons Compress stream. A read that needs more than the memory
 * limit throws {@link MemoryLimitException}.
 */
@SuppressWarnings("exports") // Whoever uses the shim requires commons-compress too.
public final class LzfaCompressorInputStream extends CompressorInputStream
    implements InputStreamStatistics {
  /** What the factory itself reads ahead. */
  private static final int SIGNATURE_LENGTH = 12;

  private static final int KIB = 1024;

  private final CountingSource source;
  private final InputStream stream;

  /**
   * Decompresses all streams in the source, with the default options.
   *
   * @param in the compressed bytes
   */
  public LzfaCompressorInputStream(InputStream in) {
    this(in, LzfaReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. Nothing is read yet.
   *
   * @param in the compressed bytes
   * @param options the limits, the dictionary, and whether to stop after the first stream
   */
  public LzfaCompressorInputStream(InputStream in, LzfaReadOptions options) {
    this(source -> new LzfaInputStream(source, options), in);
  }

  /** Adapts any of our streams, which {@code opener} puts over the source. */
  LzfaCompressorInputStream(UnaryOperator<InputStream> opener, InputStream in) {
    source = new CountingSource(in);
    stream = opener.apply(source);
  }

  /**
   * {@return whether the bytes start as an lzfa stream does}
   *
   * @param signature the first bytes of some input
   * @param length how many of them there are
   */
  public static boolean matches(byte[] signature, int length) {
    return Lzfa.matches(signature, length);
  }

  /**
   * Opens input in lzfa, Zstandard or Snappy, or in any other format that {@link
   * CompressorStreamFactory} detects, since the factory never asks providers. Concatenated streams
   * are all read. The default memory limit applies to our own readers, and none to the factory's.
   *
   * @param in the compressed bytes
   * @return their content
   * @throws IOException if {@code in} fails or its format is not recognised
   */
  public static CompressorInputStream detectAndOpen(InputStream in) throws IOException {
    InputStream source = in.markSupported() ? in : new BufferedInputStream(in);
    source.mark(SIGNATURE_LENGTH);
    byte[] head = source.readNBytes(SIGNATURE_LENGTH);
    source.reset();
    CompressedFormat format = CompressedFormat.detect(head, head.length).orElse(null);
    // The factory's gzip stream also tells each member's name and time.
    return format == null || format == CompressedFormat.GZIP
        ? new CompressorStreamFactory(true).createCompressorInputStream(source)
        : new LzfaCompressorInputStream(
            counted -> format.open(counted, DetectOptions.defaults()), source);
  }

  @Override
  public int read() throws IOException {
    try {
      int value = stream.read();
      count(value < 0 ? 0 : 1);
      return value;
    } catch (LimitExceededException e) {
      throw translated(e);
    }
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      int read = stream.read(bytes, offset, length);
      count(read);
      return read;
    } catch (LimitExceededException e) {
      throw translated(e);
    }
  }

  @Override
  public int available() throws IOException {
    return stream.available();
  }

  @Override
  public long getCompressedCount() {
    return source.count.get();
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private static IOException translated(LimitExceededException e) {
    if (e.limit() != LimitExceededException.Limit.MEMORY) {
      return e;
    }
    Throwable cause = e;
    return new MemoryLimitException((e.needed() + KIB - 1) / KIB, (int) (e.allowed() / KIB), cause);
  }

  private static final class CountingSource extends FilterInputStream {
    private final AtomicLong count = new AtomicLong();

    CountingSource(InputStream in) {
      super(Objects.requireNonNull(in));
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = in.read(bytes, offset, length);
      count.addAndGet(Math.max(read, 0));
      return read;
    }
  }
}
