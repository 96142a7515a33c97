package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;

/** Reads bits from an arithmetic code. */
final class ArithmeticCode {
  private static final long WORD = 1L << 32;

  private final byte[] bytes;
  private int taken;
  private long low;
  private long high = WORD - 1;
  private long code;

  /** The learned probability of a 1, out of 2^22. */
  static final class Counter {
    int p = 1 << 21;
    private int n;

    void learn(int bit) {
      long goal = bit * ((1 << 22) - 1);
      p += (int) Math.floorDiv((goal - p) * (131072 / (2 * n + 3)), 65536);
      n = Math.min(n + 1, 255);
    }
  }

  ArithmeticCode(byte[] bytes) {
    this.bytes = bytes;
    for (int i = 0; i < 4; i++) {
      takeByte();
    }
  }

  int bit(int probability) {
    long split = low + (high - low) * probability / 65536;
    int bit = code <= split ? 1 : 0;
    if (bit == 1) {
      high = split;
    } else {
      low = split + 1;
    }
    while (low >> 24 == high >> 24) {
      low = 256 * low % WORD;
      high = (256 * high + 255) % WORD;
      takeByte();
    }
    return bit;
  }

  int bit(Counter counter) {
    int bit = bit(counter.p / 64 | 1);
    counter.learn(bit);
    return bit;
  }

  int raw(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      value = 2 * value + bit(32768);
    }
    return value;
  }

  void end() {
    require(taken == bytes.length + 3, "an arithmetic code ends with its bytes");
  }

  private void takeByte() {
    code = (256 * code + (taken < bytes.length ? bytes[taken] & 0xFF : 0)) % WORD;
    taken++;
  }
}
