package io.lzfa.bench.report;

import io.lzfa.bench.result.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** One direction of a chart: which values it spans, and where it is labelled. */
record Axis(String title, boolean logarithmic, double low, double high, List<Tick> ticks) {
  record Tick(double value, String label) {}

  private static final int[] ROUND_STEPS = {1, 2, 5, 10};
  private static final int LINEAR_TICKS = 7;

  /** Beyond this ratio between the ends, only the powers of ten get a tick. */
  private static final double WIDE_RANGE = 3000;

  static Axis linear(String title, DoubleSummaryStatistics values, boolean fromZero) {
    double least = fromZero ? 0 : values.getMin();
    double span = Math.max(values.getMax() - least, values.getMax() / 100 + 1e-6);
    double step = roundUp(span / LINEAR_TICKS);
    long first = (long) Math.floor(Math.max(0, least - span / 25) / step);
    long last = (long) Math.ceil((values.getMax() + span / 25) / step);
    List<Tick> ticks = new ArrayList<>();
    for (long i = first; i <= last; i++) {
      ticks.add(tick(i * step));
    }
    return new Axis(title, false, first * step, last * step, ticks);
  }

  /** For values above zero. */
  static Axis logarithmic(String title, DoubleSummaryStatistics values) {
    double low = values.getMin() / 1.6;
    double high = values.getMax() * 1.6;
    int stepsUsed = high / low > WIDE_RANGE ? 1 : 3;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(Math.log10(low)); Math.pow(10, power) <= high; power++) {
      for (int i = 0; i < stepsUsed; i++) {
        double value = ROUND_STEPS[i] * Math.pow(10, power);
        if (value >= low && value <= high) {
          ticks.add(tick(value));
        }
      }
    }
    return new Axis(title + " (log scale)", true, low, high, ticks);
  }

  /** For sizes in rising order. */
  static Axis sizes(String title, List<Integer> sizes) {
    List<Tick> ticks = sizes.stream().map(size -> new Tick(size, Numbers.size(size))).toList();
    return new Axis(title, true, sizes.get(0) / 1.5, sizes.get(sizes.size() - 1) * 1.5, ticks);
  }

  /** Name {@code i} has the value {@code i}, and they run downwards. */
  static Axis names(List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(i, names.get(i))).toList();
    return new Axis("", false, names.size() - 0.5, -0.5, ticks);
  }

  /** Where a value lies, from 0 at the low end to 1 at the high one. */
  double fraction(double value) {
    return logarithmic
        ? Math.log(value / low) / Math.log(high / low)
        : (value - low) / (high - low);
  }

  private static double roundUp(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    return decade * IntStream.of(ROUND_STEPS).filter(n -> n * decade >= value).min().orElse(10);
  }

  private static Tick tick(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).round(MathContext.DECIMAL32);
    return new Tick(value, exact.stripTrailingZeros().toPlainString());
  }
}
