package io.lzfa.format.brotli.read;

import io.lzfa.read.Limits;

/** What a reader is allowed, and whether it may leave bytes behind the stream unread. */
public record BrotliSettings(Limits limits, boolean largeWindow, boolean ignoresTrailingBytes) {
  /** These settings, for content that goes into one array. */
  public BrotliSettings forArray() {
    return new BrotliSettings(limits.forArray(), largeWindow, ignoresTrailingBytes);
  }
}
