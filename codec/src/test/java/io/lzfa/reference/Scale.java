package io.lzfa.reference;

import java.util.function.IntUnaryOperator;

/** The three ways to split a number into a slot and extra bits. */
enum Scale {
  RUN(4, 1, 48),
  LENGTH(6, 2, 120),
  DISTANCE(3, 2, 112);

  final int slots;
  private final int d;
  private final int m;

  Scale(int d, int m, int slots) {
    this.d = d;
    this.m = m;
    this.slots = slots;
  }

  /** The number in a slot; {@code extraBits} reads so many bits. */
  int number(int slot, IntUnaryOperator extraBits) {
    int k = slot - (1 << d);
    if (k < 0) {
      return slot;
    }
    int extra = d - m + k / (1 << m);
    return (((1 << m) + k % (1 << m)) << extra) + extraBits.applyAsInt(extra);
  }

  int slotOf(int number) {
    int slot = 0;
    while (slot + 1 < slots && number(slot + 1, count -> 0) <= number) {
      slot++;
    }
    return slot;
  }
}
