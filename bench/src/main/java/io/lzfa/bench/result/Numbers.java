package io.lzfa.bench.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Writes numbers the same way in every locale. */
public final class Numbers {
  private static final MathContext THREE_DIGITS = new MathContext(3);
  private static final MathContext FIVE_DIGITS = new MathContext(5);

  private Numbers() {}

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Three significant digits, or all those before the point. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(THREE_DIGITS);
    int decimals = value == 0 ? 0 : Math.max(0, 3 - digits.precision() + digits.scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  /** A chosen value, such as a target, without trailing zeros. */
  public static String shortest(double value) {
    return BigDecimal.valueOf(value).round(FIVE_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** A size in the largest unit that divides it. */
  public static String size(long bytes) {
    if (bytes % 1_000_000 == 0) {
      return bytes / 1_000_000 + " MB";
    }
    if (bytes % (1 << 20) == 0) {
      return (bytes >> 20) + " MiB";
    }
    if (bytes % 1000 == 0 && bytes >= 100_000) {
      return bytes / 1000 + " KB";
    }
    return bytes % (1 << 10) == 0 ? (bytes >> 10) + " KiB" : bytes + " B";
  }

  public static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
