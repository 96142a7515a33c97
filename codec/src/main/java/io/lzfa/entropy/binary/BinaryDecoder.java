package io.lzfa.entropy.binary;

import io.lzfa.entropy.MalformedDataException;

/** The reading side of {@link BinaryCoder}. */
public final class BinaryDecoder extends BinaryCoder {
  /** The code register holds four bytes, of which the encoder wrote one at the end. */
  private static final int READ_AHEAD = 3;

  private byte[] bytes;
  private int limit;
  private int position;
  private int code;

  /** Reads {@code bytes[from, to)}. */
  public BinaryDecoder(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    restart(bytes, from, to);
  }

  /** Starts on another code. */
  public void restart(byte[] source, int from, int to) {
    bytes = source;
    low = 0;
    high = -1;
    limit = to;
    position = from;
    for (int i = 0; i <= READ_AHEAD; i++) {
      shiftIn();
    }
  }

  @Override
  public int code(int ignored, int probability) {
    int split = split(probability);
    int bit = (int) ((Integer.toUnsignedLong(code) - Integer.toUnsignedLong(split) - 1) >>> 63);
    narrow(bit, split);
    while (topByteSettled()) {
      dropTopByte();
      shiftIn();
    }
    return bit;
  }

  /** Checks that the code took exactly the bytes that it was given. */
  public void finish() throws MalformedDataException {
    if (position - READ_AHEAD != limit) {
      throw new MalformedDataException("an arithmetic code does not end where its bytes do");
    }
  }

  private void shiftIn() {
    code = code << 8 | (position < limit ? bytes[position] & 0xFF : 0);
    position++;
  }
}
