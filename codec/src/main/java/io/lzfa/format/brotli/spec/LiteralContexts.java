package io.lzfa.format.brotli.spec;

/**
 * The context that the two bytes before a literal give it, in each of the four modes (section 7.1).
 * All four come at once, in one int with the literal:
 *
 * <pre>
 * bits  31..26  25..20  19..14  13..8  7..0
 *       Signed  UTF8    MSB6    LSB6   literal
 * </pre>
 */
public final class LiteralContexts {
  public static final int MODES = 4;
  public static final int UTF8 = 2;
  public static final int BITS = 6;
  public static final int CONTEXTS = 1 << BITS;

  private static final int[] OF_LAST = new int[256];
  private static final int[] OF_SECOND_LAST = new int[256];

  static {
    for (int b = 0; b < 256; b++) {
      OF_LAST[b] = (b & 63) << 8 | (b >> 2) << 14 | lut0(b) << 20 | lut2(b) << 29;
      OF_SECOND_LAST[b] = lut1(b) << 20 | lut2(b) << 26;
    }
  }

  private LiteralContexts() {}

  /** The literal at a position with its contexts. Zeros stand before the text. */
  public static int at(byte[] text, int position) {
    int last = position > 0 ? text[position - 1] & 0xFF : 0;
    int secondLast = position > 1 ? text[position - 2] & 0xFF : 0;
    return OF_LAST[last] | OF_SECOND_LAST[secondLast] | (text[position] & 0xFF);
  }

  /** What the last byte adds to a mode's context. The context is the OR of the two shares. */
  public static int ofLast(int last, int mode) {
    return context(OF_LAST[last], mode);
  }

  public static int ofSecondLast(int secondLast, int mode) {
    return context(OF_SECOND_LAST[secondLast], mode);
  }

  /** One mode's context, out of what {@link #at} gave. */
  public static int context(int packed, int mode) {
    return packed >>> (8 + BITS * mode) & (CONTEXTS - 1);
  }

  /** The specification's tables are sorts of characters, and are given here by their rules. */
  static int lut0(int b) {
    if (b >= 128) {
      return (b >= 192 ? 2 : 0) + (b & 1);
    }
    if (Character.isLetter(b)) {
      return (b >= 'a' ? 56 : 48) + ("aeiou".indexOf(b | 32) < 0 ? 4 : 0);
    }
    return switch (b) {
      case '\t', '\n', '\r' -> 4;
      case ' ' -> 8;
      case '"', '\'' -> 16;
      case '%' -> 20;
      case '(', '<', '[', '{' -> 24;
      case ')', '>', ']', '}' -> 28;
      case ',', ':', ';' -> 32;
      case '.' -> 36;
      case '=' -> 40;
      default -> Character.isDigit(b) ? 44 : Character.isISOControl(b) ? 0 : 12;
    };
  }

  static int lut1(int b) {
    if (b <= ' ' || b >= 127) {
      return b >= 224 ? 2 : 0;
    }
    return Character.isLowerCase(b) ? 3 : Character.isLetterOrDigit(b) ? 2 : 1;
  }

  static int lut2(int b) {
    if (b >= 128) {
      return 7 - lut2(255 - b);
    }
    return b == 0 ? 0 : b < 16 ? 1 : b < 64 ? 2 : 3;
  }
}
