package io.lzfa.format.zstd.read;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Section;

/**
 * Bit streams that are read from their end. A reader keeps only a position, and loads a word
 * wherever it stands. The position counts the bits of the array that lie below the next {@link
 * #PER_LOAD}, so an eighth of it is the index of that word.
 */
final class BackwardBits {
  /** The bits that one load is sure to give. */
  static final int PER_LOAD = 56;

  /** A loop may load so many times before it asks whether the stream has run out. */
  static final int UNCHECKED_LOADS = 256;

  /** The bytes that must lie before a stream in its array, for those loads. */
  static final int MARGIN = (UNCHECKED_LOADS + 1) * Long.BYTES;

  private BackwardBits() {}

  /** The position at which a stream starts. */
  static int top(Section stream) throws MalformedDataException {
    return floor(stream) + stream.streamBits();
  }

  /** The position at which it ends. */
  static int floor(Section stream) {
    return 8 * stream.next() - PER_LOAD;
  }

  /** The next bits, the first of them in bit 62. Bit 63 means nothing. */
  static long load(byte[] bytes, int position) {
    return LittleEndian.getLong(bytes, position >> 3) << (~position & 7);
  }

  static void require(boolean holds) throws MalformedDataException {
    if (!holds) {
      throw new MalformedDataException("a bit stream does not end where its bytes do");
    }
  }
}
