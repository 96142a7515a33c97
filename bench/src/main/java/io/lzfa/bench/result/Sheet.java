package io.lzfa.bench.result;

import java.util.ArrayList;
import java.util.List;

/**
 * One table of figures. Sheets with the same title and input are parts of one table, also when they
 * come from several runs.
 *
 * @param input what was measured on, such as a corpus; may be empty
 * @param note says how to read the figures
 * @param keys the headings of the columns that name a row
 * @param drawn the columns that get a picture each
 */
public record Sheet(
    String title,
    String input,
    String note,
    List<String> keys,
    Shape shape,
    List<String> drawn,
    List<Figure> figures) {
  /** The last key of a table that a summary folds into ranges. */
  public static final String PIECE = "Piece";

  /** The column that {@link Shape#AGAINST_SIZE} draws upwards. */
  public static final String SHARE = "Size, % of the input";

  /** How a sheet is shown. */
  public enum Shape {
    PLAIN,
    /** Left out on a terminal, and folded away on a page. */
    DETAIL,
    /** A point for each row, whose key is a family and a level, as in {@code xz-6}. */
    AGAINST_SIZE,
    /** A line for each first key, over the sizes in the second. */
    BY_SIZE,
    /** A series for each first key, beside the names in the second. */
    BY_NAME
  }

  /** An empty sheet without pictures. */
  public static Sheet of(String title, String input, String note, String... keys) {
    return new Sheet(title, input, note, List.of(keys), Shape.PLAIN, List.of(), new ArrayList<>());
  }

  public Sheet as(Shape other, String... columns) {
    return new Sheet(title, input, note, keys, other, List.of(columns), figures);
  }

  public Sheet withFigures(List<Figure> others) {
    return new Sheet(title, input, note, keys, shape, drawn, others);
  }

  public Row row(String... names) {
    return new Row(figures, List.of(names));
  }

  /** Adds figures to a row. A value that is not a number leaves its cell empty. */
  public record Row(List<Figure> figures, List<String> names) {
    public Row add(String column, Figure.Unit unit, double value) {
      return add(column, unit, value, Figure.NO_TARGET);
    }

    public Row add(String column, Figure.Unit unit, double value, double target) {
      if (!Double.isNaN(value)) {
        figures.add(new Figure(names, column, unit, value, target));
      }
      return this;
    }

    /** Adds a speed in MB/s. */
    public Row speed(String column, long bytes, double seconds) {
      return add(column, Figure.Unit.NUMBER, bytes / seconds / 1e6);
    }
  }
}
