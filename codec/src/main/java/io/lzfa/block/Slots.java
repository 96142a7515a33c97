package io.lzfa.block;

import io.lzfa.entropy.BackwardBitWriter;

/**
 * Splits a number into a slot, which is entropy-coded, and extra bits, which are not. Small numbers
 * have a slot each; above them, every doubling has the same number of slots.
 */
record Slots(int directBits, int mantissaBits, int valueBits) {
  /** The number of literals before a copy. */
  static final Slots RUN = new Slots(4, 1, 20);

  /** A copy's length less one. */
  static final Slots LENGTH = new Slots(6, 2, 20);

  /** A distance less one, without its low bits if those are coded apart. */
  static final Slots DISTANCE = new Slots(3, 2, 29);

  int count() {
    return direct() + ((valueBits - directBits) << mantissaBits);
  }

  /** How many numbers have a slot to themselves. */
  int direct() {
    return 1 << directBits;
  }

  int slot(int value) {
    if (value < direct()) {
      return value;
    }
    int top = 31 - Integer.numberOfLeadingZeros(value);
    return direct() + ((top - directBits - 1) << mantissaBits) + (value >>> (top - mantissaBits));
  }

  int extraBits(int slot) {
    return slot < direct() ? 0 : ((slot - direct()) >>> mantissaBits) + directBits - mantissaBits;
  }

  /** The caller flushes. */
  void putExtraBits(int slot, int value, BackwardBitWriter out) {
    if (slot >= direct()) {
      int count = extraBits(slot);
      out.prepend(value & ((1 << count) - 1), count);
    }
  }

  /** The number of a slot that has extra bits, which stand at the top of {@code bits}. */
  int number(int slot, long bits) {
    return base(slot) + (int) (bits >>> -extraBits(slot));
  }

  /** The smallest number in a slot. */
  int base(int slot) {
    int lead = 1 << mantissaBits;
    return slot < direct() ? slot : (lead | (slot & (lead - 1))) << extraBits(slot);
  }
}
