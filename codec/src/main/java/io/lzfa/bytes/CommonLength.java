package io.lzfa.bytes;

import static io.lzfa.bytes.LittleEndian.getLong;

/** Measures how far a text agrees with itself at a distance. */
public final class CommonLength {
  private CommonLength() {}

  /** How many bytes from {@code from} on, short of {@code limit}, equal those before them. */
  public static int forward(byte[] text, int from, int distance, int limit) {
    int at = from;
    while (at <= limit - Long.BYTES) {
      long difference = getLong(text, at) ^ getLong(text, at - distance);
      if (difference != 0) {
        return at - from + (Long.numberOfTrailingZeros(difference) >>> 3);
      }
      at += Long.BYTES;
    }
    while (at < limit && text[at] == text[at - distance]) {
      at++;
    }
    return at - from;
  }

  /** How many bytes before {@code end}, down to {@code floor}, equal those before them. */
  public static int backward(byte[] text, int end, int distance, int floor) {
    int lowest = Math.max(floor, distance);
    int at = end;
    if (lowest - distance >= Long.BYTES) {
      for (; at > lowest; at -= Long.BYTES) {
        long difference =
            getLong(text, at - Long.BYTES) ^ getLong(text, at - Long.BYTES - distance);
        if (difference != 0) {
          return Math.min(end - lowest, end - at + (Long.numberOfLeadingZeros(difference) >>> 3));
        }
      }
      return Math.max(0, end - lowest);
    }
    while (at > lowest && text[at - 1] == text[at - 1 - distance]) {
      at--;
    }
    return end - at;
  }
}
