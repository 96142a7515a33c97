package io.lzfa.gzip;

import io.lzfa.format.deflate.read.GzipSettings;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.gzip.GzipOptions.Wrapper;
import io.lzfa.read.Limits;

/**
 * How to decompress gzip, zlib or raw Deflate. Immutable: each {@code with} method returns a
 * changed copy, and throws {@link IllegalArgumentException} for a value out of range. There is no
 * memory limit, since no input makes a reader take more than 512 KiB.
 */
public final class GzipReadOptions {
  private static final GzipReadOptions DEFAULTS =
      new GzipReadOptions(Wrapper.GZIP, Limits.defaults("Gzip"), true, false);

  private final Wrapper wrapper;
  private final GzipSettings settings;

  private GzipReadOptions(
      Wrapper wrapper, Limits limits, boolean concatenated, boolean trailingBytesIgnored) {
    this.wrapper = wrapper;
    settings =
        new GzipSettings(
            Envelope.valueOf(wrapper.name()), limits, concatenated, trailingBytesIgnored);
  }

  /** {@return gzip with all its members, no output limit and no trailing bytes} */
  public static GzipReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with another wrapper}
   *
   * @param wrapper the one that the writer used
   */
  public GzipReadOptions withWrapper(Wrapper wrapper) {
    return new GzipReadOptions(wrapper, settings.limits(), concatenated(), trailingBytesIgnored());
  }

  /**
   * {@return these options with an output limit} A reader gives no byte beyond it.
   *
   * @param bytes the most content to accept; {@link Long#MAX_VALUE} for no limit
   */
  public GzipReadOptions withOutputLimit(long bytes) {
    return new GzipReadOptions(
        wrapper, settings.limits().withOutput(bytes), concatenated(), trailingBytesIgnored());
  }

  /**
   * {@return these options, reading all members or just the first} Streams of zlib join as gzip's
   * members do. Raw Deflate has no signature, so whatever follows its stream is trailing bytes.
   *
   * @param concatenated true, the default, to read to the end of the source; false to leave every
   *     byte after the first member in it, which is quick only if it supports {@code mark}
   */
  public GzipReadOptions withConcatenated(boolean concatenated) {
    return new GzipReadOptions(wrapper, settings.limits(), concatenated, trailingBytesIgnored());
  }

  /**
   * {@return these options, ignoring or refusing bytes after the last member} A member that has its
   * signature must still be whole, but one whose signature is damaged is lost if they are ignored.
   *
   * @param ignored false, the default, to give all the content and then a {@link
   *     io.lzfa.CorruptDataException} of the kind {@code TRAILING_BYTES}, with their offset
   */
  public GzipReadOptions withTrailingBytesIgnored(boolean ignored) {
    return new GzipReadOptions(wrapper, settings.limits(), concatenated(), ignored);
  }

  /** {@return the wrapper} */
  public Wrapper wrapper() {
    return wrapper;
  }

  /** {@return the output limit in bytes} */
  public long outputLimit() {
    return settings.limits().output();
  }

  /** {@return whether members after the first are read} */
  public boolean concatenated() {
    return settings.concatenated();
  }

  /** {@return whether bytes after the last member are ignored} */
  public boolean trailingBytesIgnored() {
    return settings.ignoresTrailingBytes();
  }

  GzipSettings settings() {
    return settings;
  }
}
