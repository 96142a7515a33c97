package io.lzfa.block;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;

/** Where a tANS decoder stands in a bit stream. Hot loops copy the fields to locals and back. */
final class AnsCursor {
  byte[] bytes = new byte[0];
  int bitPosition;
  int bitLimit;
  int state;

  /** Starts on {@code bytes[from, to)}, past the padding and the first state. */
  void open(byte[] bytes, int from, int to, int tableLog) throws MalformedDataException {
    if (from >= to || bytes[from] == 0) {
      throw new MalformedDataException("a bit stream has no start");
    }
    this.bytes = bytes;
    bitLimit = 8 * to;
    bitPosition = 8 * from + Integer.numberOfTrailingZeros(bytes[from]) + 1;
    state = (int) LittleEndian.bitsAt(bytes, bitPosition) & ((1 << tableLog) - 1);
    bitPosition += tableLog;
  }

  /** Readers call this often enough to stay within the padding that follows a payload. */
  void checkInside() throws MalformedDataException {
    if (bitPosition > bitLimit) {
      throw new MalformedDataException("a bit stream runs past its end");
    }
  }

  void close() throws MalformedDataException {
    if (bitPosition != bitLimit || state != 0) {
      throw new MalformedDataException("a bit stream does not end where its bytes do");
    }
  }
}
