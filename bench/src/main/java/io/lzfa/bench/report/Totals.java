package io.lzfa.bench.report;

import io.lzfa.bench.result.Run.RoundTrip;
import java.util.Comparator;
import java.util.List;

/** What one codec did in one run, over some files. */
record Totals(List<RoundTrip> trips) {
  static final String OURS = "lzfa";

  static final List<String> FAMILIES =
      List.of(
          OURS,
          "xz",
          "zstd",
          "gzip",
          "bzip2",
          "aircompressor",
          "lzfa-gzip",
          "lzfa-zstd",
          "lzfa-brotli",
          "brotli",
          "libdeflate",
          "zopfli");

  /** By library, then by level: a shorter name has a lower one. */
  static final Comparator<String> CODEC_ORDER =
      Comparator.<String>comparingInt(codec -> FAMILIES.indexOf(family(codec)))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  static String family(String codec) {
    return codec.replaceFirst("-\\d+$", "");
  }

  String codec() {
    return trips.get(0).codec();
  }

  boolean isOurs() {
    return codec().startsWith(OURS);
  }

  /** The totals of one file alone. */
  Totals file(int index) {
    return new Totals(List.of(trips.get(index)));
  }

  long bytes() {
    return trips.stream().mapToLong(RoundTrip::bytes).sum();
  }

  long compressedBytes() {
    return trips.stream().mapToLong(RoundTrip::compressedBytes).sum();
  }

  double encodeSpeed() {
    return Figures.megabytesPerSecond(
        bytes(), trips.stream().mapToDouble(RoundTrip::encodeSeconds).sum());
  }

  double decodeSpeed() {
    return Figures.megabytesPerSecond(
        bytes(), trips.stream().mapToDouble(RoundTrip::decodeSeconds).sum());
  }
}
