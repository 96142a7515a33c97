package io.lzfa.format.deflate.read;

import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.read.Limits;

/** What a reader expects, what it is allowed, and where it stops. */
public record GzipSettings(
    Envelope envelope, Limits limits, boolean concatenated, boolean ignoresTrailingBytes) {
  /** These settings, for content that goes into one array. */
  public GzipSettings forArray() {
    return new GzipSettings(envelope, limits.forArray(), concatenated, ignoresTrailingBytes);
  }
}
