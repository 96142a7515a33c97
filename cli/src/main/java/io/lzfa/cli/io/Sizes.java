package io.lzfa.cli.io;

import java.util.Locale;

/** Byte counts as people type and read them. Every unit is a power of 1024, as in xz and zstd. */
public final class Sizes {
  private static final String UNITS = "KMGT";

  private Sizes() {}

  /** Reads a count such as {@code 4096}, {@code 64k}, {@code 8MB} or {@code 1GiB}. */
  public static long parse(String text) {
    int digits = 0;
    while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
      digits++;
    }
    int shift = shiftOf(text.substring(digits).strip().toUpperCase(Locale.ROOT));
    if (digits == 0 || shift < 0) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a size; use a whole number, with K, M, G or T if you like");
    }
    try {
      return Math.multiplyExact(Long.parseLong(text, 0, digits, 10), 1L << shift);
    } catch (NumberFormatException | ArithmeticException e) {
      throw new IllegalArgumentException("'" + text + "' is too large", e);
    }
  }

  /** Reads a size, or {@code max} for no limit. */
  public static long parseLimit(String text) {
    return text.equalsIgnoreCase("max") ? Long.MAX_VALUE : parse(text);
  }

  /** Nothing runs in no memory, so there 0 is no limit too. */
  public static long parseMemoryLimit(String text) {
    long limit = parseLimit(text);
    return limit == 0 ? Long.MAX_VALUE : limit;
  }

  private static int shiftOf(String unit) {
    if (unit.isEmpty() || unit.equals("B")) {
      return 0;
    }
    int index = UNITS.indexOf(unit.charAt(0));
    return switch (unit.substring(1)) {
      case "", "B", "I", "IB" -> index < 0 ? -1 : 10 * (index + 1);
      default -> -1;
    };
  }

  /** Such as {@code 12 B} or {@code 1.5 MiB}. */
  public static String format(long bytes) {
    if (bytes < 1024) {
      return bytes + " B";
    }
    double amount = bytes / 1024.0;
    int unit = 0;
    while (amount >= 1023.95 && unit < UNITS.length() - 1) {
      amount /= 1024;
      unit++;
    }
    return tenths(amount) + " " + UNITS.charAt(unit) + "iB";
  }

  /** A round value for an option that is at least {@code bytes}, such as {@code 33M}. */
  public static String roundUp(long bytes) {
    return (((bytes - 1) >> 20) + 1) + "M";
  }

  /** The compressed size as a share of the plain one. */
  public static String ratio(long compressed, long plain) {
    return plain == 0 ? "-" : tenths(100.0 * compressed / plain) + "%";
  }

  // String.format would add a tenth to the time that a small file takes.
  public static String tenths(double value) {
    long tenths = Math.round(value * 10);
    return tenths / 10 + "." + tenths % 10;
  }
}
