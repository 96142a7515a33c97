package io.lzfa.brotli;

import io.lzfa.format.brotli.read.BrotliSettings;
import io.lzfa.read.Limits;

/**
 * How to decompress Brotli. Immutable: each {@code with} method returns a changed copy, and throws
 * {@link IllegalArgumentException} for a value out of range.
 */
public final class BrotliReadOptions {
  private static final BrotliReadOptions DEFAULTS =
      new BrotliReadOptions(Limits.defaults("Brotli"), false, false);

  private final BrotliSettings settings;

  private BrotliReadOptions(Limits limits, boolean largeWindow, boolean trailingBytesIgnored) {
    settings = new BrotliSettings(limits, largeWindow, trailingBytesIgnored);
  }

  /**
   * {@return no output limit, no large window, no trailing bytes, and a memory limit of 256 MiB} No
   * stream of RFC 7932 needs more than 23 MiB.
   */
  public static BrotliReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return these options with another memory limit} A stream needs a quarter more than its
   * window, or than its content if that is smaller, and 3 MiB at most besides. Since Brotli does
   * not state its size, a reader fails only when the content outgrows the limit. A decompressor
   * needs no window.
   *
   * @param bytes the heap that a reader may take; {@link Long#MAX_VALUE} for no limit
   */
  public BrotliReadOptions withMemoryLimit(long bytes) {
    return new BrotliReadOptions(
        settings.limits().withMemory(bytes), largeWindow(), trailingBytesIgnored());
  }

  /**
   * {@return these options with an output limit} A reader fails at the header of the meta-block
   * that would pass it.
   *
   * @param bytes the most content to accept; {@link Long#MAX_VALUE} for no limit
   */
  public BrotliReadOptions withOutputLimit(long bytes) {
    return new BrotliReadOptions(
        settings.limits().withOutput(bytes), largeWindow(), trailingBytesIgnored());
  }

  /**
   * {@return these options, taking or refusing large windows} They reach up to 1 GiB, and {@code
   * brotli --large_window} writes them. They are not RFC 7932, and HTTP's {@code br} excludes them.
   *
   * @param accepted true to read such streams, within the memory limit
   */
  public BrotliReadOptions withLargeWindow(boolean accepted) {
    return new BrotliReadOptions(settings.limits(), accepted, trailingBytesIgnored());
  }

  /**
   * {@return these options, ignoring or refusing bytes after the stream} An input stream that
   * ignores them leaves them all in its source if that supports {@code mark}. A push decoder always
   * leaves them to its caller.
   *
   * @param ignored false, the default, to read to the end of the source and refuse anything there
   */
  public BrotliReadOptions withTrailingBytesIgnored(boolean ignored) {
    return new BrotliReadOptions(settings.limits(), largeWindow(), ignored);
  }

  /** {@return the memory limit in bytes} */
  public long memoryLimit() {
    return settings.limits().memory();
  }

  /** {@return the output limit in bytes} */
  public long outputLimit() {
    return settings.limits().output();
  }

  /** {@return whether large windows are read} */
  public boolean largeWindow() {
    return settings.largeWindow();
  }

  /** {@return whether bytes after the stream are ignored} */
  public boolean trailingBytesIgnored() {
    return settings.ignoresTrailingBytes();
  }

  BrotliSettings settings() {
    return settings;
  }
}
