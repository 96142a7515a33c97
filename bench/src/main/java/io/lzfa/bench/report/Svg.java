package io.lzfa.bench.report;

import static org.apache.commons.text.StringEscapeUtils.escapeXml10;

import com.google.errorprone.annotations.FormatMethod;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Draws a chart. It brings its own background, so it reads on a light page and on a dark one. */
final class Svg {
  private static final int WIDTH = 720;
  private static final int HEIGHT = 440;
  private static final int TOP = 72;
  private static final int BOTTOM = HEIGHT - 54;
  private static final int RIGHT = WIDTH - 24;
  private static final int LINE_HEIGHT = 13;

  /** No font is at hand to measure with; this is a little above the average of common ones. */
  private static final double LETTER_WIDTH = 7.3;

  private static final List<String> COLOURS =
      List.of("#2b7de9", "#e0701a", "#1f9d61", "#a263d9", "#d9485f", "#7f8893");

  /** Shapes around the origin, for readers who cannot tell the colours apart. */
  private static final List<String> MARKERS =
      List.of(
          "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
          "m-4-4h8v8h-8z",
          "m0-5.5l5.5 5.5l-5.5 5.5l-5.5-5.5z",
          "m0-5.5l5.5 9.5h-11z",
          "m0 5.5l5.5-9.5h-11z",
          "m-1.7-5h3.4v3.3h3.3v3.4h-3.3v3.3h-3.4v-3.3h-3.3v-3.4h3.3z");

  private static final String STYLE =
      """
      .chart{font:12px system-ui,-apple-system,"Segoe UI",Helvetica,Arial,sans-serif}
      .chart .paper{fill:#fff;stroke:#d5dae0}.chart .grid{stroke:#e6e9ed}
      .chart .ink{fill:#3d444d}.chart .title{fill:#1f2328;font-size:15px;font-weight:600}
      @media(prefers-color-scheme:dark){
      .chart .paper{fill:#151a21;stroke:#39404a}.chart .grid{stroke:#2a313a}
      .chart .ink{fill:#b9c1cb}.chart .title{fill:#eef2f6}}
      """;

  private final Chart chart;
  private final double left;
  private final StringBuilder svg = new StringBuilder();
  private final List<Rectangle2D> taken = new ArrayList<>();

  private Svg(Chart chart) {
    this.chart = chart;
    int longest = chart.y().ticks().stream().mapToInt(t -> t.label().length()).max().orElse(0);
    left = (chart.y().title().isEmpty() ? 24 : 46) + LETTER_WIDTH * longest;
  }

  static String draw(Chart chart) {
    return new Svg(chart).draw();
  }

  private String draw() {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' class='chart' role='img' width='%d' height='%d'"
            + " viewBox='0 0 %d %d'>",
        WIDTH, HEIGHT, WIDTH, HEIGHT);
    add("<title>%s</title><style>%s</style>", escapeXml10(chart.title()), STYLE);
    add("<rect class='paper' x='.5' y='.5' width='%d' height='%d' rx='8'/>", WIDTH - 1, HEIGHT - 1);
    add("<text class='title' x='18' y='28'>%s</text>", escapeXml10(chart.title()));
    legend();
    axes();
    // The first series is ours, and goes on top.
    for (int i = chart.series().size() - 1; i >= 0; i--) {
      plot(chart.series().get(i));
    }
    chart.series().forEach(series -> series.points().forEach(point -> label(series, point)));
    return svg.append("</svg>\n").toString();
  }

  private void legend() {
    double x = 24;
    for (Chart.Series series : chart.series()) {
      marker(series, x, 50);
      text(x + 11, 54, "start", series.name());
      x += 32 + LETTER_WIDTH * series.name().length();
    }
  }

  private void axes() {
    for (Axis.Tick tick : chart.x().ticks()) {
      add("<path class='grid' d='M%.1f %dV%d'/>", x(tick.value()), TOP, BOTTOM);
      text(x(tick.value()), BOTTOM + 17, "middle", tick.label());
    }
    for (Axis.Tick tick : chart.y().ticks()) {
      add("<path class='grid' d='M%.1f %.1fH%d'/>", left, y(tick.value()), RIGHT);
      text(left - 8, y(tick.value()) + 4, "end", tick.label());
    }
    text((left + RIGHT) / 2, HEIGHT - 15, "middle", chart.x().title());
    add("<g transform='rotate(-90)'>");
    text(-(TOP + BOTTOM) / 2.0, 26, "middle", chart.y().title());
    add("</g>");
  }

  private void plot(Chart.Series series) {
    if (series.joined()) {
      StringBuilder corners = new StringBuilder();
      for (Chart.Point point : series.points()) {
        corners.append(String.format(Locale.ROOT, "%.1f,%.1f ", x(point.x()), y(point.y())));
      }
      add(
          "<polyline fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s' points='%s'/>",
          colour(series), series.dashed() ? "5 4" : "none", corners);
    }
    for (Chart.Point point : series.points()) {
      marker(series, x(point.x()), y(point.y()));
      taken.add(new Rectangle2D.Double(x(point.x()) - 5, y(point.y()) - 5, 10, 10));
    }
  }

  /** Tries the places around the point, and takes the one that covers the least. */
  private void label(Chart.Series series, Chart.Point point) {
    if (point.label().isEmpty()) {
      return;
    }
    double width = LETTER_WIDTH * point.label().length();
    List<Rectangle2D> places = new ArrayList<>();
    for (int[] side : new int[][] {{0, -1}, {1, 0}, {-1, 0}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}}) {
      double centreX = x(point.x()) + side[0] * (width / 2 + 7);
      double centreY = y(point.y()) + side[1] * LINE_HEIGHT;
      places.add(
          new Rectangle2D.Double(
              centreX - width / 2, centreY - LINE_HEIGHT / 2.0, width, LINE_HEIGHT));
    }
    Rectangle2D place = places.stream().min(Comparator.comparing(this::clash)).orElseThrow();
    taken.add(place);
    add(
        "<text x='%.1f' y='%.1f' text-anchor='middle' fill='%s' font-weight='600'>%s</text>",
        place.getCenterX(), place.getCenterY() + 4, colour(series), escapeXml10(point.label()));
  }

  private double clash(Rectangle2D place) {
    if (place.getMinX() < left || place.getMaxX() > WIDTH - 4 || place.getMaxY() > BOTTOM + 4) {
      return Double.MAX_VALUE;
    }
    return taken.stream()
        .filter(place::intersects)
        .map(place::createIntersection)
        .mapToDouble(overlap -> overlap.getWidth() * overlap.getHeight())
        .sum();
  }

  private void marker(Chart.Series series, double x, double y) {
    String shape = MARKERS.get(series.style() % MARKERS.size());
    add("<path fill='%s' d='M%.1f %.1f%s'/>", colour(series), x, y, shape);
  }

  private void text(double x, double y, String anchor, String text) {
    add(
        "<text class='ink' x='%.1f' y='%.1f' text-anchor='%s'>%s</text>",
        x, y, anchor, escapeXml10(text));
  }

  private static String colour(Chart.Series series) {
    return COLOURS.get(series.style() % COLOURS.size());
  }

  private double x(double value) {
    return left + chart.x().fraction(value) * (RIGHT - left);
  }

  private double y(double value) {
    return BOTTOM - chart.y().fraction(value) * (BOTTOM - TOP);
  }

  @FormatMethod
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
