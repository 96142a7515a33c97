package io.lzfa.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers the same way in every locale. */
public final class Figures {
  public static final String NONE = "-";

  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Figures() {}

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Three significant digits, or all those before the point. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(THREE_DIGITS);
    int decimals = value == 0 ? 0 : Math.max(0, 3 - digits.precision() + digits.scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  public static double megabytesPerSecond(long bytes, double seconds) {
    return bytes / seconds / 1e6;
  }

  public static String speed(long bytes, double seconds) {
    return rounded(megabytesPerSecond(bytes, seconds));
  }

  public static String times(double ratio) {
    return rounded(ratio) + "×";
  }

  /** Sizes lie close together, and so get more digits than speeds. */
  public static String sizeRatio(long size, long other) {
    return String.format(Locale.ROOT, "%.3f", (double) size / other);
  }

  public static String percent(long part, long whole, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f%%", 100.0 * part / whole);
  }

  public static String mebibytes(long bytes) {
    return rounded(bytes / (double) (1 << 20));
  }

  /** A size in the largest unit that divides it. */
  public static String size(long bytes) {
    if (bytes % 1_000_000 == 0) {
      return bytes / 1_000_000 + " MB";
    }
    if (bytes % (1 << 20) == 0) {
      return (bytes >> 20) + " MiB";
    }
    return bytes % (1 << 10) == 0 ? (bytes >> 10) + " KiB" : count(bytes) + " bytes";
  }
}
