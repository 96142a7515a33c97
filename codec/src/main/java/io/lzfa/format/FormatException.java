package io.lzfa.format;

import java.io.IOException;

/** Why input was refused. The public package turns each kind into an exception type of its own. */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** The causes that a caller can tell apart. */
  public enum Kind {
    FOREIGN,
    UNSUPPORTED,
    TRUNCATED,
    CORRUPT,
    MEMORY_LIMIT,
    OUTPUT_LIMIT,
    WRONG_DICTIONARY
  }

  private final Kind kind;
  private final long amount;

  public FormatException(Kind kind, String message, long amount) {
    super(message);
    this.kind = kind;
    this.amount = amount;
  }

  public static FormatException corrupt(long offset, String cause) {
    return new FormatException(
        Kind.CORRUPT, "corrupt data at offset " + offset + ": " + cause, offset);
  }

  public static FormatException truncated(long offset) {
    return new FormatException(
        Kind.TRUNCATED, "truncated: the input ends before the stream does", offset);
  }

  public static FormatException unsupported(long offset, String feature) {
    return new FormatException(
        Kind.UNSUPPORTED,
        "unsupported " + feature + ": written by a newer version of lzfa, or damaged",
        offset);
  }

  public Kind kind() {
    return kind;
  }

  /** For a limit, the bytes needed; otherwise the offset in the input. */
  public long amount() {
    return amount;
  }

  /** Whether the input is at fault, so that no other options would help. */
  public boolean isDamage() {
    return kind != Kind.MEMORY_LIMIT && kind != Kind.OUTPUT_LIMIT && kind != Kind.WRONG_DICTIONARY;
  }
}
