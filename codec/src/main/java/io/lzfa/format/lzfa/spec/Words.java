package io.lzfa.format.lzfa.spec;

/**
 * The 32-bit words from which contexts are cut. Each holds four bytes that the decoder knows. The
 * byte at the last distance as a literal's context is an idea from Pavlov's LZMA.
 *
 * <pre>
 *            byte 0        byte 1            byte 2              byte 3
 * sequence   latest head   latest length     latest distance     position
 *                          slot              slot
 * literal    byte before   the one before    byte at the last    position
 *                          that              distance
 * </pre>
 *
 * A head is {@code run slot << 2 | kind}, and a sequence's position is that of its run. Heads and
 * lengths see 0 for the distance slot, so that a decoder can go on to the next sequence before it
 * has the distance.
 */
public final class Words {
  public static final int HEAD = 0;
  public static final int LENGTH = 8;
  public static final int DISTANCE = 16;

  public static final int PREVIOUS = 0;
  public static final int SECOND_PREVIOUS = 8;
  public static final int PREDICTED = 16;

  public static final int POSITION = 24;

  public static final int KIND_BITS = 2;
  public static final int KIND_MASK = (1 << KIND_BITS) - 1;

  private Words() {}

  /** Replaces a byte of a word by the low byte of {@code value}. */
  public static int with(int word, int field, int value) {
    return (word & ~(0xFF << field)) | (value & 0xFF) << field;
  }

  public static int get(int word, int field) {
    return (word >>> field) & 0xFF;
  }

  public static int head(int run, int kind) {
    return Slots.RUN.slot(run) << KIND_BITS | kind;
  }

  /** The word of the literal at a position. Bytes before the text count as 0. */
  public static int literal(byte[] text, int position, int lastDistance) {
    if (position < 2 || position < lastDistance) {
      return literalNearStart(text, position, lastDistance);
    }
    return (text[position - 1] & 0xFF)
        | (text[position - 2] & 0xFF) << SECOND_PREVIOUS
        | (text[position - lastDistance] & 0xFF) << PREDICTED
        | position << POSITION;
  }

  private static int literalNearStart(byte[] text, int position, int lastDistance) {
    return byteAt(text, position - 1)
        | byteAt(text, position - 2) << SECOND_PREVIOUS
        | byteAt(text, position - lastDistance) << PREDICTED
        | position << POSITION;
  }

  private static int byteAt(byte[] text, int position) {
    return position < 0 ? 0 : text[position] & 0xFF;
  }
}
