package io.lzfa.format.zstd.spec;

import static io.lzfa.bytes.LittleEndian.getLong;

import io.lzfa.entropy.MalformedDataException;

/** The bytes of a block or dictionary that are still to be read. */
public final class Section {
  private static final byte[] NOTHING = {};

  private byte[] bytes = NOTHING;
  private int end;
  private int next;

  /** An empty one, to be opened again and again. */
  public Section() {}

  public Section(byte[] bytes, int from, int to) {
    open(bytes, from, to);
  }

  public Section open(byte[] array, int from, int to) {
    // Storing a reference costs a barrier, and the array is nearly always the same.
    if (bytes != array) {
      bytes = array;
    }
    next = from;
    end = to;
    return this;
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

  /** Passes over bytes, and opens {@code part} on them. */
  public Section split(int count, Section part) throws MalformedDataException {
    int from = take(count);
    return part.open(bytes, from, from + count);
  }

  public int readByte() throws MalformedDataException {
    return bytes[take(1)] & 0xFF;
  }

  /** A little-endian number of up to four bytes. */
  public int readNumber(int count) throws MalformedDataException {
    return (int) Frames.number(bytes, take(count), count);
  }

  /** 57 bits or more, from so many bits after the next byte's lowest on; zeros beyond the end. */
  long peek(int position) {
    int at = next + (position >>> 3);
    long word = end - at >= Long.BYTES ? getLong(bytes, at) : lastBytes(at);
    return word >>> (position & 7);
  }

  private long lastBytes(int at) {
    return at < end && end >= Long.BYTES
        ? getLong(bytes, end - Long.BYTES) >>> (8 * (at - end))
        : Frames.number(bytes, at, end - at);
  }

  /** How many bits lie below the end mark, if this is a bit stream that is read backwards. */
  public int streamBits() throws MalformedDataException {
    if (next == end || bytes[end - 1] == 0) {
      throw new MalformedDataException("a bit stream has no end mark");
    }
    return 8 * (end - 1 - next) + Field.floorLog2(bytes[end - 1] & 0xFF);
  }
}
