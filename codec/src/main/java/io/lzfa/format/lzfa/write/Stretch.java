package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.Filter;

/**
 * The unit in which text passes through the encoder: one filter piece, or less before a flush.
 * Blocks are made of whole stretches.
 *
 * @param crc of the text as it was before the filter
 */
record Stretch(int from, int to, int crc, Filter filter) {
  static final int LENGTH = Filter.PIECE;

  int length() {
    return to - from;
  }
}
