package io.lzfa.format.snappy.write;

import static io.lzfa.bytes.LittleEndian.getLong;

import io.lzfa.bytes.CommonLength;
import io.lzfa.bytes.WordCopy;
import java.util.Arrays;

/**
 * Takes the first match that one look in a hash table finds, and writes it at once. A parse that
 * went through {@code Sequences} would cost more than all the coding does.
 *
 * <p>Each 64 KiB of the text copy only from themselves, as with the native encoder. Commons
 * Compress's reader of raw blocks counts on that unless it is told a window. It also lets the table
 * hold just the low 16 bits of positions.
 */
final class QuickEncoder implements ElementEncoder {
  private static final int WINDOW = 1 << 16;
  private static final int TABLE_BITS = 14;
  private static final int LEAST_TABLE_BITS = 8;

  /** A table of each size. */
  static final long MEMORY = (2L * Character.BYTES) << TABLE_BITS;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 5;

  /** By their bits. The JIT checks no index that is masked by the array's own length. */
  private final char[][] tables = new char[TABLE_BITS + 1][];

  @Override
  public int encode(byte[] text, int from, int to, byte[] out, int at) {
    int next = at;
    for (int start = from; start < to; start += WINDOW) {
      next = encodeAlone(text, start, start + Math.min(WINDOW, to - start), out, next);
    }
    return next;
  }

  private int encodeAlone(byte[] text, int from, int to, byte[] out, int at) {
    int wanted = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(to - from - 1);
    int bits = Math.max(LEAST_TABLE_BITS, Math.min(TABLE_BITS, wanted));
    if (tables[bits] == null) {
      tables[bits] = new char[1 << bits];
    }
    Arrays.fill(tables[bits], (char) from);
    long cursor = encodeCopies(text, from, to, tables[bits], out, at);
    int anchor = (int) (cursor >>> 32);
    return ElementWriter.literals(out, (int) cursor, text, anchor, to - anchor);
  }

  /** Enters the position at which a word starts, and returns the distance to the one before. */
  private static int enter(char[] table, long word, int at) {
    int slot = (((int) word * 0x9E37_79B1) >>> (Integer.SIZE - TABLE_BITS)) & (table.length - 1);
    int distance = (char) (at - table[slot]);
    table[slot] = (char) at;
    return distance;
  }

  /** Returns where the last copy ends in the text, and below that where it ends in the output. */
  private static long encodeCopies(
      byte[] text, int from, int to, char[] table, byte[] out, int first) {
    int last = to - WordCopy.OVERSHOOT;
    int next = first;
    int anchor = from;
    int at = from + 1;
    while (at <= last) {
      long word = getLong(text, at);
      int distance = enter(table, word, at);
      long difference = word ^ getLong(text, at - distance);
      if ((int) difference != 0) {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      next = ElementWriter.literalsTag(out, next, at - anchor);
      WordCopy.copy(text, anchor, out, next, at - anchor);
      next += at - anchor;
      // A copy straight after another has a branch of its own, which is foretold better.
      do {
        int length = Long.numberOfTrailingZeros(difference) >>> 3;
        if (difference == 0) {
          length += CommonLength.forward(text, at + Long.BYTES, distance, to);
        }
        next = ElementWriter.nearCopy(out, next, length, distance);
        at += length;
        if (at > last) {
          break;
        }
        word = getLong(text, at - 2);
        enter(table, word, at - 2);
        enter(table, word >>> 8, at - 1);
        distance = enter(table, word >>> 16, at);
        difference = getLong(text, at) ^ getLong(text, at - distance);
      } while ((int) difference == 0);
      anchor = at++;
    }
    return (long) anchor << 32 | next;
  }
}
