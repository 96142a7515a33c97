package io.lzfa.detect;

import io.lzfa.LzfaReadOptions;
import io.lzfa.brotli.BrotliReadOptions;
import io.lzfa.gzip.GzipReadOptions;
import io.lzfa.snappy.SnappyReadOptions;
import io.lzfa.zstd.ZstdReadOptions;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to decompress input of any format. Immutable: each {@code with} method returns a changed
 * copy, and throws {@link IllegalArgumentException} for a value out of range.
 */
public final class DetectOptions {
  private static final DetectOptions DEFAULTS =
      new DetectOptions(
          null,
          LzfaReadOptions.defaults(),
          ZstdReadOptions.defaults(),
          GzipReadOptions.defaults(),
          BrotliReadOptions.defaults(),
          SnappyReadOptions.defaults());

  private final @Nullable CompressedFormat expected;
  private final LzfaReadOptions lzfa;
  private final ZstdReadOptions zstd;
  private final GzipReadOptions gzip;
  private final BrotliReadOptions brotli;
  private final SnappyReadOptions snappy;

  private DetectOptions(
      @Nullable CompressedFormat expected,
      LzfaReadOptions lzfa,
      ZstdReadOptions zstd,
      GzipReadOptions gzip,
      BrotliReadOptions brotli,
      SnappyReadOptions snappy) {
    this.expected = expected;
    this.lzfa = Objects.requireNonNull(lzfa);
    this.zstd = Objects.requireNonNull(zstd);
    this.gzip = Objects.requireNonNull(gzip);
    this.brotli = Objects.requireNonNull(brotli);
    this.snappy = Objects.requireNonNull(snappy);
  }

  /** {@return no expected format, and each format's default options} */
  public static DetectOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with a format for input that has no signature}
   *
   * @param expected what a file's name, an HTTP header or the user says
   * @see CompressedFormat#detect(byte[], int, CompressedFormat)
   */
  public DetectOptions withExpected(CompressedFormat expected) {
    return new DetectOptions(Objects.requireNonNull(expected), lzfa, zstd, gzip, brotli, snappy);
  }

  /**
   * {@return these options with another memory limit in every format's options}
   *
   * @param bytes the heap that a reader may take; {@link Long#MAX_VALUE} for no limit
   */
  public DetectOptions withMemoryLimit(long bytes) {
    return new DetectOptions(
        expected,
        lzfa.withMemoryLimit(bytes),
        zstd.withMemoryLimit(bytes),
        gzip,
        brotli.withMemoryLimit(bytes),
        snappy.withMemoryLimit(bytes));
  }

  /**
   * {@return these options with an output limit in every format's options}
   *
   * @param bytes the most content to accept; {@link Long#MAX_VALUE} for no limit
   */
  public DetectOptions withOutputLimit(long bytes) {
    return new DetectOptions(
        expected,
        lzfa.withOutputLimit(bytes),
        zstd.withOutputLimit(bytes),
        gzip.withOutputLimit(bytes),
        brotli.withOutputLimit(bytes),
        snappy.withOutputLimit(bytes));
  }

  /**
   * {@return these options with others for {@code .lzfa}}
   *
   * @param options take the place of the earlier ones, limits included
   */
  public DetectOptions withLzfa(LzfaReadOptions options) {
    return new DetectOptions(expected, options, zstd, gzip, brotli, snappy);
  }

  /**
   * {@return these options with others for Zstandard}
   *
   * @param options take the place of the earlier ones, limits included
   */
  public DetectOptions withZstd(ZstdReadOptions options) {
    return new DetectOptions(expected, lzfa, options, gzip, brotli, snappy);
  }

  /**
   * {@return these options with others for gzip and zlib}
   *
   * @param options take the place of the earlier ones, limits included
   */
  public DetectOptions withGzip(GzipReadOptions options) {
    return new DetectOptions(expected, lzfa, zstd, options, brotli, snappy);
  }

  /**
   * {@return these options with others for Brotli}
   *
   * @param options take the place of the earlier ones, limits included
   */
  public DetectOptions withBrotli(BrotliReadOptions options) {
    return new DetectOptions(expected, lzfa, zstd, gzip, options, snappy);
  }

  /**
   * {@return these options with others for Snappy}
   *
   * @param options take the place of the earlier ones, limits included
   */
  public DetectOptions withSnappy(SnappyReadOptions options) {
    return new DetectOptions(expected, lzfa, zstd, gzip, brotli, options);
  }

  /** {@return the expected format, if there is one} */
  public Optional<CompressedFormat> expected() {
    return Optional.ofNullable(expected);
  }

  /** {@return the options for {@code .lzfa}} */
  public LzfaReadOptions lzfa() {
    return lzfa;
  }

  /** {@return the options for Zstandard} */
  public ZstdReadOptions zstd() {
    return zstd;
  }

  /** {@return the options for gzip and zlib} */
  public GzipReadOptions gzip() {
    return gzip;
  }

  /** {@return the options for Brotli} */
  public BrotliReadOptions brotli() {
    return brotli;
  }

  /** {@return the options for Snappy} */
  public SnappyReadOptions snappy() {
    return snappy;
  }
}
