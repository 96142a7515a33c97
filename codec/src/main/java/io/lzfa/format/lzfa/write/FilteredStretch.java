package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.Filter;

/**
 * A stretch, which is one piece of a filter, once it has been rewritten. Blocks are made of whole
 * pieces.
 *
 * @param crc of the text as it was before the filter
 */
record FilteredStretch(int from, int to, int crc, Filter filter) {
  int length() {
    return to - from;
  }
}
