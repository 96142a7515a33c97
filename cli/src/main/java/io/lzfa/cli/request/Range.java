package io.lzfa.cli.request;

import io.lzfa.cli.io.Sizes;

/** A stretch of the plain data. */
public record Range(long start, long length) {
  /** Reads {@code START:LENGTH}, or {@code START:} for all the rest. */
  static Range parse(String text) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      throw new IllegalArgumentException("'" + text + "' is not START:LENGTH");
    }
    String length = text.substring(colon + 1);
    return new Range(
        Sizes.parse(text.substring(0, colon)),
        length.isEmpty() ? Long.MAX_VALUE : Sizes.parse(length));
  }
}
