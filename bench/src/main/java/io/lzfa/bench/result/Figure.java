package io.lzfa.bench.result;

import java.util.List;
import java.util.Locale;

/** A measured value, the cell that it belongs in, and the target that it is held to. */
public record Figure(List<String> row, String column, Unit unit, double value, double target) {
  /** The target of a value that is only shown. */
  public static final double NO_TARGET = Double.NaN;

  /** A ratio of speeds must reach its target, and any other value must stay within it. */
  public enum Unit {
    /** A ratio of speeds. */
    TIMES,
    /** A ratio of sizes. These lie close together, and so get more digits. */
    SIZE,
    NUMBER,
    COUNT
  }

  public boolean hasTarget() {
    return !Double.isNaN(target);
  }

  public boolean missesTarget() {
    return unit == Unit.TIMES ? value < target : value > target;
  }

  public Figure withValue(double other) {
    return new Figure(row, column, unit, other, target);
  }

  public Figure inRow(List<String> other) {
    return new Figure(other, column, unit, value, target);
  }

  public String text() {
    return switch (unit) {
      case TIMES -> Numbers.rounded(value) + "×";
      case SIZE -> String.format(Locale.ROOT, "%.4f", value);
      case NUMBER -> Numbers.rounded(value);
      case COUNT -> Numbers.count(Math.round(value));
    };
  }

  public String targetText() {
    return (unit == Unit.TIMES ? "≥ " : "≤ ") + Numbers.shortest(target);
  }
}
