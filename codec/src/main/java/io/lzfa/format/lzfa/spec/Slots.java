package io.lzfa.format.lzfa.spec;

import io.lzfa.entropy.bits.BackwardBitWriter;

/**
 * Splits a number into a slot, which is entropy-coded, and extra bits, which are not. Small numbers
 * have a slot each; above them, every doubling has the same number of slots.
 */
public record Slots(int directBits, int mantissaBits, int valueBits) {
  /** The number of literals before a copy. */
  public static final Slots RUN = new Slots(4, 1, 20);

  /** A copy's length less one. */
  public static final Slots LENGTH = new Slots(6, 2, 20);

  /** A distance less one, without its low bits if those are coded apart. */
  public static final Slots DISTANCE = new Slots(3, 2, 29);

  public int count() {
    return direct() + ((valueBits - directBits) << mantissaBits);
  }

  /** How many numbers have a slot to themselves. */
  public int direct() {
    return 1 << directBits;
  }

  public int slot(int value) {
    if (value < direct()) {
      return value;
    }
    int top = 31 - Integer.numberOfLeadingZeros(value);
    return direct() + ((top - directBits - 1) << mantissaBits) + (value >>> (top - mantissaBits));
  }

  public int extraBits(int slot) {
    return slot < direct() ? 0 : ((slot - direct()) >>> mantissaBits) + directBits - mantissaBits;
  }

  /** The caller flushes. */
  public void putExtraBits(int slot, int value, BackwardBitWriter out) {
    if (slot >= direct()) {
      int count = extraBits(slot);
      out.prepend(value & ((1 << count) - 1), count);
    }
  }

  /** The number of a slot that has extra bits, which stand at the top of {@code bits}. */
  public int number(int slot, long bits) {
    return base(slot) + (int) (bits >>> -extraBits(slot));
  }

  /** The smallest number in a slot. */
  public int base(int slot) {
    int lead = 1 << mantissaBits;
    return slot < direct() ? slot : (lead | (slot & (lead - 1))) << extraBits(slot);
  }
}
