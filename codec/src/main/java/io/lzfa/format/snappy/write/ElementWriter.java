package io.lzfa.format.snappy.write;

import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.format.snappy.spec.Elements.COPY;
import static io.lzfa.format.snappy.spec.Elements.FAR_COPY;
import static io.lzfa.format.snappy.spec.Elements.MAX_DISTANCE;
import static io.lzfa.format.snappy.spec.Elements.MAX_LENGTH;
import static io.lzfa.format.snappy.spec.Elements.MAX_SHORT_DISTANCE;
import static io.lzfa.format.snappy.spec.Elements.MAX_SHORT_LENGTH;
import static io.lzfa.format.snappy.spec.Elements.MAX_TAG_LITERALS;
import static io.lzfa.format.snappy.spec.Elements.MIN_SHORT_LENGTH;
import static io.lzfa.format.snappy.spec.Elements.SHORT_COPY;

/** Writes the parts of a raw block, a word at a time. Each method returns the index after them. */
final class ElementWriter {
  /** How far past its result a method may write. */
  static final int OVERSHOOT = 32;

  private ElementWriter() {}

  /**
   * The most bytes of elements for so much content. Each copy saves a byte or more, which pays for
   * the next tag of literals, but not for a length that follows the tag, nor for a run that is cut
   * at each 64 KiB.
   */
  static long maxLength(long content) {
    return content + content / (MAX_TAG_LITERALS - 1) + 5;
  }

  static int preamble(byte[] out, int at, int contentLength) {
    int next = at;
    int rest = contentLength;
    for (; rest >= 0x80; rest >>>= 7) {
      out[next++] = (byte) (rest | 0x80);
    }
    out[next] = (byte) rest;
    return next + 1;
  }

  /** The bytes of the tag and the length before so many literals. */
  static int literalsOverhead(int count) {
    return count <= MAX_TAG_LITERALS ? 1 : 1 + (39 - Integer.numberOfLeadingZeros(count - 1)) / 8;
  }

  /** Writes what comes before one literal or more. */
  static int literalsTag(byte[] out, int at, int count) {
    long last = count - 1L;
    if (count <= MAX_TAG_LITERALS) {
      putLong(out, at, last << 2);
      return at + 1;
    }
    int overhead = literalsOverhead(count);
    putLong(out, at, (MAX_TAG_LITERALS - 2L + overhead) << 2 | last << 8);
    return at + overhead;
  }

  static int literals(byte[] out, int at, byte[] text, int from, int count) {
    int next = count == 0 ? at : literalsTag(out, at, count);
    System.arraycopy(text, from, out, next, count);
    return next + count;
  }

  /** Writes a copy of at least {@link #minLength}. */
  static int copy(byte[] out, int at, int length, int distance) {
    if (distance <= MAX_DISTANCE) {
      return nearCopy(out, at, length, distance);
    }
    int next = at;
    for (int left = length; left > 0; left -= MAX_LENGTH) {
      putLong(out, next, (long) distance << 8 | (Math.min(left, MAX_LENGTH) - 1L) << 2 | FAR_COPY);
      next += 5;
    }
    return next;
  }

  /** The shortest copy that saves a byte. */
  static int minLength(int distance) {
    return distance > MAX_DISTANCE ? 6 : MIN_SHORT_LENGTH;
  }

  /** Writes a copy of 4 bytes or more within 64 KiB. */
  static int nearCopy(byte[] out, int at, int length, int distance) {
    int next = at;
    int left = length;
    while (left > MAX_LENGTH) {
      int part = Math.min(MAX_LENGTH, left - MIN_SHORT_LENGTH);
      putLong(out, next, distance << 8 | (part - 1) << 2 | COPY);
      next += 3;
      left -= part;
    }
    return oneCopy(out, next, left, distance);
  }

  /** The same for a copy that fits one element, whose form takes no branch. */
  static int oneCopy(byte[] out, int at, int length, int distance) {
    int isShort = ((length - MAX_SHORT_LENGTH - 1) & (distance - MAX_SHORT_DISTANCE - 1)) >> 31;
    int element = (distance << 8) + ((length - 1) << 2) + COPY;
    int toShort = (distance >>> 3 & 0xE0) - ((MIN_SHORT_LENGTH - 1) << 2) + SHORT_COPY - COPY;
    putLong(out, at, element + (toShort & isShort));
    return at + 3 + isShort;
  }
}
