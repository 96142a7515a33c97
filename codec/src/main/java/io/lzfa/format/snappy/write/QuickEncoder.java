package io.lzfa.format.snappy.write;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;

import io.lzfa.bytes.CommonLength;
import io.lzfa.bytes.Scratch;
import java.util.Arrays;

/**
 * Takes the first match that one look in a hash table finds, and writes it at once. A parse that
 * went through {@code Sequences} would cost more than all the coding does.
 *
 * <p>Each 64 KiB of the text copy only from themselves, as with the native encoder. Commons
 * Compress's reader of raw blocks counts on that unless it is told a window. They are copied to the
 * start of a working array, so that a position fits a char, and the hot loop needs registers for
 * one array only.
 *
 * <pre>
 * | the text | zeros: PADDING | its elements | ElementWriter.OVERSHOOT |
 * </pre>
 */
final class QuickEncoder implements ElementEncoder {
  private static final int WINDOW = 1 << 16;
  private static final int TABLE_BITS = 15;
  private static final int LEAST_TABLE_BITS = 8;
  private static final int PADDING = 3 * Long.BYTES;

  /** The last look of a round is at four bytes of the text. */
  private static final int MARGIN = 7;

  /** A table of each size, and the working array. */
  static final long MEMORY = ((2L * Character.BYTES) << TABLE_BITS) + 3 * WINDOW;

  /** For each 2 to this power literals in a row, one more position is passed over after four. */
  private static final int SKIP_SHIFT = 4;

  /** With longer steps, the text that follows some noise may never be found to repeat. */
  private static final int MAX_SKIP = 63;

  /** So many literals fit two words with their tag. */
  private static final int SHORT_RUN = 2 * Long.BYTES - 1;

  /** By their bits. The JIT checks no index that is masked by the array's own length. */
  private final char[][] tables = new char[TABLE_BITS + 1][];

  private byte[] work = {};

  /** The text before this is written, in elements that end at {@link #written}. */
  private int done;

  private int written;

  @Override
  public int encode(byte[] text, int from, int to, byte[] out, int at) {
    int next = at;
    for (int start = from; start < to; start += WINDOW) {
      next = encodeAlone(text, start, Math.min(WINDOW, to - start), out, next);
    }
    return next;
  }

  private int encodeAlone(byte[] text, int from, int length, byte[] out, int at) {
    int first = length + PADDING;
    work =
        Scratch.atLeast(
            work, first + (int) ElementWriter.maxLength(length) + ElementWriter.OVERSHOOT);
    System.arraycopy(text, from, work, 0, length);
    Arrays.fill(work, length, first, (byte) 0);
    char[] table = emptyTable(length);
    done = 0;
    written = first;
    for (int distance; (distance = writeShortCopies(work, length, table)) != 0; ) {
      int copied = CommonLength.forward(work, done, distance, length);
      written = ElementWriter.nearCopy(work, written, copied, distance);
      done += copied;
    }
    System.arraycopy(work, first, out, at, written - first);
    return ElementWriter.literals(out, at + written - first, work, done, length - done);
  }

  private char[] emptyTable(int length) {
    int wanted = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(length - 1);
    int bits = Math.max(LEAST_TABLE_BITS, Math.min(TABLE_BITS, wanted));
    if (tables[bits] == null) {
      tables[bits] = new char[1 << bits];
    }
    Arrays.fill(tables[bits], (char) 0);
    return tables[bits];
  }

  /** Enters the position at which a word starts, and returns the one before it in its slot. */
  private static int enter(char[] table, long word, int at) {
    int slot = (((int) word * 0x9E37_79B1) >>> (Integer.SIZE - TABLE_BITS)) & (table.length - 1);
    int source = table[slot];
    table[slot] = (char) at;
    return source;
  }

  /**
   * Goes on up to a match that fills two words or runs into the padding, and returns its distance,
   * or 0 at the text's end. The JIT would give an inner loop the registers that this one needs, so
   * there is none, and the four looks of a round are spelled out.
   */
  private int writeShortCopies(byte[] work, int end, char[] table) {
    int next = written;
    int anchor = done;
    int at = Math.max(1, anchor);
    enter(table, getLong(work, at - 1), at - 1);
    int distance = 0;
    while (at <= end - MARGIN) {
      long word = getLong(work, at);
      int source = enter(table, word, at);
      long difference = word ^ getLong(work, source);
      if ((int) difference != 0) {
        word = getLong(work, ++at);
        source = enter(table, word, at);
        difference = word ^ getLong(work, source);
      }
      if ((int) difference != 0) {
        word = getLong(work, ++at);
        source = enter(table, word, at);
        difference = word ^ getLong(work, source);
      }
      if ((int) difference != 0) {
        word = getLong(work, ++at);
        source = enter(table, word, at);
        difference = word ^ getLong(work, source);
      }
      if ((int) difference != 0) {
        at += 1 + Math.min((at - anchor) >>> SKIP_SHIFT, MAX_SKIP);
        continue;
      }
      if (at > anchor) {
        next = writeRun(work, next, anchor, at - anchor);
      }
      int length = Long.numberOfTrailingZeros(difference) >>> 3;
      if (difference == 0) {
        difference = getLong(work, at + Long.BYTES) ^ getLong(work, source + Long.BYTES);
        length = Long.BYTES + (Long.numberOfTrailingZeros(difference) >>> 3);
      }
      if (difference == 0 || at + length > end) {
        anchor = at;
        distance = at - source;
        break;
      }
      next = ElementWriter.oneCopy(work, next, length, at - source);
      at += length;
      anchor = at;
      enter(table, getLong(work, at - 1), at - 1);
    }
    done = anchor;
    written = next;
    return distance;
  }

  private static int writeRun(byte[] work, int to, int from, int count) {
    if (count > SHORT_RUN) {
      return ElementWriter.literals(work, to, work, from, count);
    }
    putLong(work, to, getLong(work, from) << Byte.SIZE | (count - 1) << 2);
    putLong(work, to + Long.BYTES, getLong(work, from + Long.BYTES - 1));
    return to + 1 + count;
  }
}
