package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.Filter;

/** A stretch once it has been rewritten. The object stands for one after another. */
final class FilteredStretch {
  int from;
  int to;

  /** Of the text as it was before the filter. */
  int crc;

  Filter filter = Filter.NONE;

  /** See {@link FilterChooser#origin}. */
  int origin;

  int length() {
    return to - from;
  }
}
