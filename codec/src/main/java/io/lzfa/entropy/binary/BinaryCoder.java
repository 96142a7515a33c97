package io.lzfa.entropy.binary;

/**
 * An arithmetic coder of single bits. Encoder and decoder share one method, so a model is written
 * once and the two directions cannot drift apart. Keeping both bounds, so that no carry arises, is
 * the way of Mahoney's PAQ.
 */
public abstract sealed class BinaryCoder permits BinaryEncoder, BinaryDecoder {
  /** Probabilities are fractions of 2 to this power. */
  public static final int PROBABILITY_BITS = 16;

  // The unsigned, inclusive bounds of the interval. Between calls their top bytes differ.
  int low;
  int high = -1;

  /**
   * Codes one bit and returns it. A decoder ignores {@code bit}.
   *
   * @param probability that the bit is 1, from 1 to 65535
   */
  public abstract int code(int bit, int probability);

  /** Codes the low {@code count} bits of {@code value}, highest first, each as likely 0 as 1. */
  public final int codeRaw(int value, int count) {
    int result = 0;
    for (int i = count - 1; i >= 0; i--) {
      result = 2 * result + code((value >>> i) & 1, 1 << (PROBABILITY_BITS - 1));
    }
    return result;
  }

  /** The last value that stands for a 1. */
  final int split(int probability) {
    return low + (int) ((Integer.toUnsignedLong(high - low) * probability) >>> PROBABILITY_BITS);
  }

  final void narrow(int bit, int split) {
    int one = -bit;
    high = (split & one) | (high & ~one);
    low = (low & one) | ((split + 1) & ~one);
  }

  final boolean topByteSettled() {
    return (low ^ high) >>> 24 == 0;
  }

  final void dropTopByte() {
    low <<= 8;
    high = high << 8 | 0xFF;
  }
}
