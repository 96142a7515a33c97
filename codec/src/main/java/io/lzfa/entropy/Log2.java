package io.lzfa.entropy;

/**
 * Logarithms for size estimates, good to 0.0002. They steer the encoder, so they avoid {@link
 * Math#log}, whose last bit may differ between machines.
 */
public final class Log2 {
  private static final int MANTISSA_BITS = 8;
  private static final int DROPPED_BITS = 23 - MANTISSA_BITS;
  private static final float[] MANTISSA = new float[(1 << MANTISSA_BITS) + 1];
  private static final float[] SELF_WEIGHTED = new float[4096];

  static {
    for (int i = 0; i < MANTISSA.length; i++) {
      MANTISSA[i] = (float) (StrictMath.log1p(i / 256.0) / StrictMath.log(2));
    }
    for (int n = 1; n < SELF_WEIGHTED.length; n++) {
      SELF_WEIGHTED[n] = n * of(n);
    }
  }

  private Log2() {}

  /** The base 2 logarithm of a positive number. */
  public static float of(float x) {
    int bits = Float.floatToRawIntBits(x);
    int index = (bits >>> DROPPED_BITS) & ((1 << MANTISSA_BITS) - 1);
    float between = (bits & ((1 << DROPPED_BITS) - 1)) * (1f / (1 << DROPPED_BITS));
    return (bits >>> 23)
        - 127
        + MANTISSA[index]
        + between * (MANTISSA[index + 1] - MANTISSA[index]);
  }

  /** n log2 n, and 0 for 0. A histogram's entropy is this of its total less this of its counts. */
  public static float selfWeighted(int n) {
    return n < SELF_WEIGHTED.length ? SELF_WEIGHTED[n] : n * of(n);
  }

  /** The bits that {@code counts[from, to)} take under their own distribution. */
  public static float entropy(int[] counts, int from, int to) {
    int total = 0;
    float sum = 0;
    for (int i = from; i < to; i++) {
      total += counts[i];
      sum += selfWeighted(counts[i]);
    }
    return selfWeighted(total) - sum;
  }
}
