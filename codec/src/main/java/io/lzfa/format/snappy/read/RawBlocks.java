package io.lzfa.format.snappy.read;

import static io.lzfa.format.snappy.spec.Elements.COPY;
import static io.lzfa.format.snappy.spec.Elements.FAR_COPY;
import static io.lzfa.format.snappy.spec.Elements.LITERALS;
import static io.lzfa.format.snappy.spec.Elements.MAX_LENGTH;
import static io.lzfa.format.snappy.spec.Elements.MAX_PREAMBLE;
import static io.lzfa.format.snappy.spec.Elements.MAX_TAG_LITERALS;
import static io.lzfa.format.snappy.spec.Elements.MIN_SHORT_LENGTH;
import static io.lzfa.format.snappy.spec.Elements.SHORT_COPY;

import io.lzfa.TruncatedException;
import io.lzfa.bytes.LittleEndian;
import io.lzfa.bytes.WordCopy;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.snappy.spec.Elements;
import io.lzfa.read.Refusals;

/** Decodes raw blocks. */
final class RawBlocks {
  /** More than the fast loop may touch for one element, in the input and in the content. */
  private static final int MARGIN = MAX_LENGTH + Long.BYTES;

  /**
   * What each tag of a copy within 64 KiB means. For other tags it gives the distance 0.
   *
   * <pre>
   * bits  31..16               10..8                    7..0
   *       the distance's mask  the distance's top bits  length
   * </pre>
   */
  private static final int[] COPIES = new int[256];

  static {
    for (int top = 0; top < COPIES.length; top += 4) {
      COPIES[top | SHORT_COPY] = 0xFF << 16 | top >> 5 << 8 | shortLength(top);
      COPIES[top | COPY] = 0xFFFF << 16 | ((top >> 2) + 1);
    }
  }

  private RawBlocks() {}

  private static int shortLength(int tag) {
    return (tag >> 2 & 7) + MIN_SHORT_LENGTH;
  }

  /** The content's length, as the block states it. */
  static long statedLength(byte[] in, int from, int to)
      throws MalformedDataException, TruncatedException {
    long length = 0;
    for (int i = 0; i < MAX_PREAMBLE; i++) {
      if (from + i == to) {
        throw Refusals.truncated();
      }
      length |= (in[from + i] & 0x7FL) << (7 * i);
      if (in[from + i] >= 0 && length >>> Integer.SIZE == 0) {
        return length;
      }
    }
    throw new MalformedDataException("the stated length has more than 32 bits");
  }

  /** The stated length, unless the block is too short for it. */
  static long checkedLength(byte[] in, int from, int to)
      throws MalformedDataException, TruncatedException {
    long length = statedLength(in, from, to);
    if (length > Elements.maxContent(to - from - 1)) {
      throw Refusals.truncated();
    }
    return length;
  }

  /** Fills {@code out[start, end)}, which has the length that the block states. */
  static void decode(byte[] in, int from, int limit, byte[] out, int start, int end)
      throws MalformedDataException, TruncatedException {
    int next = from;
    do {
      next++;
    } while (in[next - 1] < 0);
    int to = start;
    while (to < end) {
      if (limit - next > MARGIN && end - to > MARGIN) {
        long cursor = decodeQuickly(in, next, limit - MARGIN, out, start, to, end - MARGIN);
        next = (int) cursor;
        to = (int) (cursor >>> 32);
      }
      int tag = next < limit ? in[next] & 0xFF : FAR_COPY;
      int kind = tag & 3;
      int extra =
          kind == LITERALS ? Math.max(0, (tag >> 2) - (MAX_TAG_LITERALS - 1)) : 1 << (kind - 1);
      if (extra >= limit - next) {
        throw Refusals.truncated();
      }
      long number = Integer.toUnsignedLong(LittleEndian.get(in, next + 1, extra));
      long length =
          kind == SHORT_COPY
              ? shortLength(tag)
              : (kind == LITERALS && extra > 0 ? number : tag >> 2) + 1;
      long distance = kind == SHORT_COPY ? (long) (tag >> 5) << 8 | number : number;
      if (length > end - to) {
        throw new MalformedDataException("the content is longer than the block states");
      } else if (kind != LITERALS && (distance == 0 || distance > to - start)) {
        throw new MalformedDataException("a copy has no distance, or starts before the content");
      }
      next += 1 + extra;
      if (kind != LITERALS) {
        WordCopy.copyExactly(out, to, (int) distance, (int) length);
      } else if (length > limit - next) {
        throw Refusals.truncated();
      } else {
        System.arraycopy(in, next, out, to, (int) length);
        next += (int) length;
      }
      to += (int) length;
    }
    if (next < limit) {
      throw new MalformedDataException("a block goes on after its content");
    }
  }

  /** Goes on to a margin or a rare element. Returns the positions, that in the content on top. */
  private static long decodeQuickly(
      byte[] in, int first, int lastNext, byte[] out, int start, int firstTo, int lastTo) {
    int next = first;
    int to = firstTo;
    while (((lastNext - next) | (lastTo - to)) >= 0) {
      int word = LittleEndian.getInt(in, next);
      if ((word & 3) == LITERALS) {
        int run = ((word & 0xFF) >> 2) + 1;
        if (run > MAX_TAG_LITERALS) {
          break;
        }
        WordCopy.copy(in, next + 1, out, to, run);
        next += 1 + run;
        to += run;
        // A copy nearly always follows, and so is not asked for again.
        word = LittleEndian.getInt(in, next);
        if (((lastNext - next) | (lastTo - to)) < 0) {
          break;
        }
      }
      int copy = COPIES[word & 0xFF];
      int length = copy & 0xFF;
      int distance = (word >>> 8 & copy >>> 16) | (copy & 0xFF00);
      int from = to - distance;
      if (((from - start) | (distance - Long.BYTES)) >= 0) {
        WordCopy.copy(out, from, out, to, length);
      } else if (from >= start && distance > 0) {
        WordCopy.copyNear(out, to, distance, length);
      } else {
        break;
      }
      next += (word & 3) + 1;
      to += length;
    }
    return (long) to << 32 | next;
  }
}
