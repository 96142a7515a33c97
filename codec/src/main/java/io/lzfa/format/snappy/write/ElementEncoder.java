package io.lzfa.format.snappy.write;

import java.io.IOException;

/** Turns a text into elements that copy from nothing else. One thread at a time uses it. */
interface ElementEncoder {
  /**
   * Encodes {@code text[from, to)} to {@code out}, which has room for {@link
   * ElementWriter#maxLength} and its overshoot. Returns the index after the elements.
   */
  int encode(byte[] text, int from, int to, byte[] out, int at) throws IOException;
}
