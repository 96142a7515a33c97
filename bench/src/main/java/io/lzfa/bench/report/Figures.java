package io.lzfa.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers the same way in every locale. */
final class Figures {
  static final String NONE = "-";

  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Figures() {}

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Three significant digits, or all those before the point. */
  static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(THREE_DIGITS);
    int decimals = value == 0 ? 0 : Math.max(0, 3 - digits.precision() + digits.scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  static double megabytesPerSecond(long bytes, double seconds) {
    return bytes / seconds / 1e6;
  }

  static String speed(long bytes, double seconds) {
    return rounded(megabytesPerSecond(bytes, seconds));
  }

  static String times(double ratio) {
    return rounded(ratio) + "×";
  }

  /** Sizes lie close together, and so get more digits than speeds. */
  static String sizeRatio(long size, long other) {
    return String.format(Locale.ROOT, "%.3f", (double) size / other);
  }

  static String percent(long part, long whole, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f%%", 100.0 * part / whole);
  }

  static String mebibytes(long bytes) {
    return rounded(bytes / (double) (1 << 20));
  }

  /** A size in the largest unit that divides it. */
  static String size(long bytes) {
    if (bytes % 1_000_000 == 0) {
      return bytes / 1_000_000 + " MB";
    }
    if (bytes % (1 << 20) == 0) {
      return (bytes >> 20) + " MiB";
    }
    return bytes % (1 << 10) == 0 ? (bytes >> 10) + " KiB" : count(bytes) + " bytes";
  }
}
