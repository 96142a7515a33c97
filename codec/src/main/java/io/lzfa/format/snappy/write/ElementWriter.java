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
   * the next tag of literals, but not for a length that follows the tag.
   */
  static long maxLength(long content) {
    return content + content / MAX_TAG_LITERALS + 5;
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

  static int literals(byte[] out, int at, byte[] text, int from, int count) {
    if (count == 0) {
      return at;
    }
    int overhead = literalsOverhead(count);
    long last = count - 1L;
    putLong(
        out, at, overhead == 1 ? last << 2 : (MAX_TAG_LITERALS - 2L + overhead) << 2 | last << 8);
    System.arraycopy(text, from, out, at + overhead, count);
    return at + overhead + count;
  }

  /** Writes a copy of any length from 4, in pieces that are no shorter. */
  static int copy(byte[] out, int at, int length, int distance) {
    int next = at;
    for (int left = length; left > 0; ) {
      int piece = left <= MAX_LENGTH ? left : Math.min(MAX_LENGTH, left - minLength(distance));
      if (distance > MAX_DISTANCE) {
        putLong(out, next, (long) distance << 8 | (piece - 1) << 2 | FAR_COPY);
        next += 5;
      } else {
        next = nearCopy(out, next, piece, distance);
      }
      left -= piece;
    }
    return next;
  }

  /** The shortest copy that saves a byte. */
  static int minLength(int distance) {
    return distance > MAX_DISTANCE ? 6 : MIN_SHORT_LENGTH;
  }

  /** Writes one element of 4 to 64 bytes, within 64 KiB. It chooses the form without a branch. */
  static int nearCopy(byte[] out, int at, int length, int distance) {
    int isLong = ((MAX_SHORT_LENGTH - length) | (MAX_SHORT_DISTANCE - distance)) >> 31;
    int shortTag = (distance >>> 8 << 5) + ((length - MIN_SHORT_LENGTH) << 2) + SHORT_COPY;
    int longTag = ((length - 1) << 2) + COPY;
    putLong(out, at, distance << 8 | (shortTag & ~isLong) | (longTag & isLong));
    return at + 2 - isLong;
  }
}
