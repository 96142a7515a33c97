package io.lzfa.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One section of a report that sets measured values beside their targets. */
public final class Scorecard {
  /** The bound of a value that is only shown. */
  public static final double NO_TARGET = Double.NaN;

  /** Enough to see on which side of 1 a ratio of sizes lies. */
  private static final MathContext DIGITS = new MathContext(5);

  private final Outline outline = new Outline();
  private @Nullable Table verdicts;
  private int met;
  private int missed;

  public Scorecard(String title, String explanation) {
    outline.section(title);
    outline.note(explanation);
  }

  /** Adds a note, unless the same is there. */
  public void note(String text) {
    if (!outline.blocks().contains(new Block.Note(text))) {
      outline.note(text);
    }
  }

  /** Adds a table whose first columns hold names, and the others figures. */
  public Table table(String title, int nameColumns, List<String> header) {
    return outline.add(new Table(title, nameColumns, header));
  }

  public void atMost(String input, String what, double measured, double bound) {
    String exact =
        Double.isFinite(measured)
            ? BigDecimal.valueOf(measured).round(DIGITS).toPlainString()
            : Figures.NONE;
    verdict(input, what, exact, "at most ", bound, measured <= bound);
  }

  public void atLeast(String input, String what, double measured, double bound) {
    verdict(input, what, Figures.rounded(measured), "at least ", bound, measured >= bound);
  }

  private void verdict(
      String input, String what, String measured, String side, double bound, boolean holds) {
    if (verdicts == null) {
      verdicts = table("Targets", 2, List.of("Input", "Measure", "Measured", "Target", "Verdict"));
    }
    verdicts.row(input, what, measured);
    if (Double.isNaN(bound)) {
      verdicts.cell(Figures.NONE).cell(Figures.NONE);
    } else {
      String target = BigDecimal.valueOf(bound).round(DIGITS).stripTrailingZeros().toPlainString();
      verdicts.cell(side + target).cell(holds ? "met" : "MISSED", !holds);
      met += holds ? 1 : 0;
      missed += holds ? 0 : 1;
    }
  }

  public int met() {
    return met;
  }

  public int missed() {
    return missed;
  }

  public String text() {
    return PlainText.render(outline.blocks());
  }

  public String markdown() {
    return Markdown.render(outline.blocks());
  }
}
