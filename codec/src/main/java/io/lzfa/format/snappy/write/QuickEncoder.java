package io.lzfa.format.snappy.write;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;

import io.lzfa.bytes.CommonLength;
import io.lzfa.format.snappy.spec.Elements;
import java.util.Arrays;

/**
 * Takes the first match that one look in a hash table finds, and writes it at once. A parse that
 * went through {@code Sequences} would cost more than all the coding does.
 *
 * <p>The table holds the low 16 bits of positions. An entry that is too old so names some other
 * place within the window, which the comparison rejects.
 */
final class QuickEncoder implements ElementEncoder {
  static final int TABLE_BITS = 14;

  private static final int LEAST_TABLE_BITS = 8;

  /** So many literals or fewer are moved as two words. */
  private static final int SHORT_RUN = 16;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 5;

  private static final int HASHED_BYTES = 5;

  private final char[] table = new char[1 << TABLE_BITS];

  @Override
  public int encode(byte[] text, int from, int to, byte[] out, int at) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(to - from);
    bits = Math.max(LEAST_TABLE_BITS, Math.min(TABLE_BITS, bits));
    Arrays.fill(table, 0, 1 << bits, (char) from);
    long cursor = encodeCopies(text, from, to, out, at, (1 << bits) - 1);
    int anchor = (int) (cursor >>> 32);
    return ElementWriter.literals(out, (int) cursor, text, anchor, to - anchor);
  }

  private static int slot(long word, int mask) {
    return (int) (word * (0x9E37_79B9_7F4A_7C15L << (64 - 8 * HASHED_BYTES)) >>> (64 - TABLE_BITS))
        & mask;
  }

  /** Returns where the last copy ends in the text, and below that where it ends in the output. */
  private long encodeCopies(byte[] text, int from, int to, byte[] out, int first, int mask) {
    char[] positions = table;
    int last = to - SHORT_RUN;
    int next = first;
    int anchor = from;
    int at = from + 1;
    while (at <= last) {
      long word = getLong(text, at);
      int slot = slot(word, mask);
      int distance = (char) (at - positions[slot]);
      positions[slot] = (char) at;
      long difference = word ^ getLong(text, at - distance);
      if ((int) difference != 0 || distance == 0) {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      int end = at + (Long.numberOfTrailingZeros(difference) >>> 3);
      if (difference == 0) {
        end += CommonLength.forward(text, end, distance, to);
      }
      while (at > anchor && at - distance > from && text[at - 1] == text[at - 1 - distance]) {
        at--;
      }
      int run = at - anchor;
      if (run <= SHORT_RUN) {
        out[next] = (byte) ((run - 1) << 2);
        putLong(out, next + 1, getLong(text, anchor));
        putLong(out, next + 9, getLong(text, anchor + 8));
        next += run + (-run >>> 31);
      } else {
        next = ElementWriter.literals(out, next, text, anchor, run);
      }
      next =
          end - at <= Elements.MAX_LENGTH
              ? ElementWriter.nearCopy(out, next, end - at, distance)
              : ElementWriter.copy(out, next, end - at, distance);
      anchor = end;
      at = end;
      if (end <= last) {
        long before = getLong(text, end - 2);
        positions[slot(before, mask)] = (char) (end - 2);
        positions[slot(before >>> 8, mask)] = (char) (end - 1);
      }
    }
    return (long) anchor << 32 | next;
  }
}
