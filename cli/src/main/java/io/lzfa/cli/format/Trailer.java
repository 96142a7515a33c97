package io.lzfa.cli.format;

/**
 * The harmless bytes after an input's last stream. Tar adds zeros on a pipe or tape, and mail and
 * web servers add a line end.
 *
 * @param onlyZeros false if there is white space among them
 */
public record Trailer(long length, boolean onlyZeros) {
  public static final Trailer NONE = new Trailer(0, true);

  /** For a warning. */
  public String describe() {
    return "ignored "
        + length
        + " trailing "
        + (onlyZeros ? "zero" : "blank")
        + (length > 1 ? "s" : "");
  }
}
