package io.lzfa.format.zstd.spec;

import io.lzfa.entropy.MalformedDataException;

/** The bytes of a block or dictionary that are still to be read. */
public final class Section {
  private final byte[] bytes;
  private final int end;
  private int next;

  public Section(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    next = from;
    end = to;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int next() {
    return next;
  }

  public int end() {
    return end;
  }

  public int remaining() {
    return end - next;
  }

  /** Passes over bytes, and returns the index of the first. */
  public int take(int count) throws MalformedDataException {
    if (count > end - next) {
      throw new MalformedDataException("a field runs past the end of its section");
    }
    next += count;
    return next - count;
  }

  /** Passes over bytes, and returns them as a section of their own. */
  public Section split(int count) throws MalformedDataException {
    int from = take(count);
    return new Section(bytes, from, from + count);
  }

  public int readByte() throws MalformedDataException {
    return bytes[take(1)] & 0xFF;
  }

  /** A little-endian number of up to four bytes. */
  public int readNumber(int count) throws MalformedDataException {
    return (int) Frames.number(bytes, take(count), count);
  }

  /** Up to 17 bits from so many bits after the next byte's lowest on; zeros beyond the end. */
  int peekBits(int position, int count) {
    int at = next + (position >>> 3);
    int word = (int) Frames.number(bytes, at, Math.min(3, end - at));
    return (word >>> (position & 7)) & ((1 << count) - 1);
  }

  /** How many bits lie below the end mark, if this is a bit stream that is read backwards. */
  public int streamBits() throws MalformedDataException {
    if (next == end || bytes[end - 1] == 0) {
      throw new MalformedDataException("a bit stream has no end mark");
    }
    return 8 * (end - 1 - next) + Field.floorLog2(bytes[end - 1] & 0xFF);
  }
}
