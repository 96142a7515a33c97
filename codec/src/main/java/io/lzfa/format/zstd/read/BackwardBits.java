package io.lzfa.format.zstd.read;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Section;

/**
 * Bit streams that are read from their end. A reader keeps only a position, which counts the bits
 * that are left and goes down to 0, and loads a word wherever it stands.
 */
final class BackwardBits {
  /** The bits that one load is sure to give. */
  static final int PER_LOAD = 57;

  /** The bytes that must lie before a stream in its array, since a load starts that far back. */
  static final int MARGIN = Long.BYTES;

  private BackwardBits() {}

  /**
   * The next bits, the first of them highest, of the stream whose first byte is at {@code start}.
   */
  static long load(byte[] bytes, int start, int position) {
    int lowest = position - PER_LOAD;
    return LittleEndian.getLong(bytes, start + (lowest >> 3)) << (~lowest & 7);
  }

  /** The position at which a stream starts, counted from an earlier byte of its array. */
  static int open(Section stream, int start) throws MalformedDataException {
    return 8 * (stream.next() - start) + stream.streamBits();
  }

  static MalformedDataException notUsedUp() {
    return new MalformedDataException("a bit stream does not end where its bytes do");
  }
}
