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
  /** What the fast loop may touch for one element, in the input and in the content. */
  private static final int MARGIN = MAX_LENGTH + 1;

  /**
   * What each tag means to the fast loop. Literals have the distance 8, which passes its checks,
   * and elements that it cannot take have 0.
   *
   * <pre>
   * bits  63..48              47..32            31      15..8   7..0
   *       the distance's mask  added to it      a copy  length  bytes of input
   * </pre>
   */
  private static final long[] TAGS = new long[256];

  static {
    for (int tag = 0; tag < TAGS.length; tag++) {
      long length = (tag >> 2) + 1;
      TAGS[tag] =
          switch (tag & 3) {
            case LITERALS -> length > MAX_TAG_LITERALS ? 0 : 8L << 32 | length << 8 | (length + 1);
            case SHORT_COPY ->
                0xFFL << 48 | (long) (tag >> 5) << 40 | 1L << 31 | (long) shortLength(tag) << 8 | 2;
            case COPY -> 0xFFFFL << 48 | 1L << 31 | length << 8 | 3;
            default -> 0;
          };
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
      if (to - start >= Long.BYTES && limit - next > MARGIN && end - to > MARGIN) {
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

  /**
   * Goes on to a margin or a rare element, and returns both positions. Literals and copies take one
   * path, since a branch between them cannot be foretold.
   */
  private static long decodeQuickly(
      byte[] in, int first, int lastNext, byte[] out, int start, int firstTo, int lastTo) {
    int next = first;
    int to = firstTo;
    while (((lastNext - next) | (lastTo - to)) >= 0) {
      int word = LittleEndian.getInt(in, next);
      long tag = TAGS[word & 0xFF];
      int length = (int) tag >>> 8 & 0xFF;
      int distance = (word >>> 8 & (int) (tag >>> 48)) + (char) (tag >>> 32);
      int from = to - distance;
      if (((from - start) | (distance - Long.BYTES)) >= 0) {
        boolean isCopy = (int) tag < 0;
        WordCopy.copy(isCopy ? out : in, isCopy ? from : next + 1, out, to, length);
      } else if (from >= start && distance > 0 && lastTo - to >= Long.BYTES) {
        WordCopy.copyNear(out, to, distance, length);
      } else {
        break;
      }
      next += (int) tag & 0xFF;
      to += length;
    }
    return (long) to << 32 | next;
  }
}
