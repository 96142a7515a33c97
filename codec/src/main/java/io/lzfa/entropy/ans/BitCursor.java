package io.lzfa.entropy.ans;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;

/**
 * Where a reader stands in what an {@link AnsWriter} wrote. Hot loops copy the fields to locals and
 * back, and call {@link #checkInside} often enough to stay within the array.
 */
public final class BitCursor {
  public byte[] bytes = new byte[0];

  /** In bits, from the start of the array. */
  public int position;

  /** See {@link AnsRegister}; only its state is valid between reads. */
  public long register;

  private final AnsRegister ans;
  private int limit;

  public BitCursor(AnsRegister ans) {
    this.ans = ans;
  }

  /** At least 57 bits from a position on, the first of them highest. */
  public static long bitsAt(byte[] bytes, int position) {
    return Long.reverseBytes(LittleEndian.getLong(bytes, position >>> 3)) << (position & 7);
  }

  /** Starts on the stream in {@code bytes[from, to)}, past its padding and its first state. */
  public void open(byte[] bytes, int from, int to) throws MalformedDataException {
    if (from >= to || bytes[from] == 0) {
      throw new MalformedDataException("a bit stream has no start");
    }
    this.bytes = bytes;
    limit = 8 * to;
    int start = 8 * from + Integer.numberOfLeadingZeros(bytes[from] << 24) + 1;
    register = bitsAt(bytes, start);
    position = start + ans.stateBits();
  }

  public void checkInside() throws MalformedDataException {
    if (position > limit) {
      throw new MalformedDataException("a bit stream runs past its end");
    }
  }

  /** Checks that every bit was used, and that the state is the one that encoders start in. */
  public void close() throws MalformedDataException {
    if (position != limit || ans.state(register) != 0) {
      throw new MalformedDataException("a bit stream does not end where its bytes do");
    }
  }
}
