package io.lzfa.bytes;

import java.util.Objects;

/** Help for the JIT with hot loops. */
public final class Loops {
  private Loops() {}

  /**
   * Throws unless a text has a word and a table an entry. The JIT repeats these checks in each
   * round of a loop that reads words and masks indices, unless it has seen them before the loop.
   */
  public static void requireNotEmpty(byte[] text, int[] table) {
    Objects.checkIndex(0, text.length - (Long.BYTES - 1));
    Objects.checkIndex(0, table.length);
  }

  /**
   * {@code index < limit} for values that are not negative, in a form that the JIT does not take
   * for a counted loop's test. It would unroll such a loop, and a short one never repays the
   * set-up.
   */
  public static boolean isBelow(int index, int limit) {
    return (index - limit) >>> 31 != 0;
  }
}
