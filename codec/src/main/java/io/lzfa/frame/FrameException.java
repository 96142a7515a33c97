package io.lzfa.frame;

import java.io.IOException;

/** Why input was refused. The public package turns each kind into an exception type of its own. */
public final class FrameException extends IOException {
  private static final long serialVersionUID = 1;

  /** The causes that a caller can tell apart. */
  public enum Kind {
    NOT_LZFA,
    UNSUPPORTED,
    TRUNCATED,
    CORRUPT,
    MEMORY_LIMIT,
    OUTPUT_LIMIT,
    WRONG_DICTIONARY
  }

  private final Kind kind;
  private final long amount;

  FrameException(Kind kind, String message, long amount) {
    super(message);
    this.kind = kind;
    this.amount = amount;
  }

  static FrameException corrupt(long offset, String cause) {
    return new FrameException(
        Kind.CORRUPT, "corrupt data at offset " + offset + ": " + cause, offset);
  }

  static FrameException truncated(long offset) {
    return new FrameException(
        Kind.TRUNCATED, "truncated: the input ends before the lzfa stream does", offset);
  }

  static FrameException unsupported(long offset, String feature) {
    return new FrameException(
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
  boolean isDamage() {
    return kind != Kind.MEMORY_LIMIT && kind != Kind.OUTPUT_LIMIT && kind != Kind.WRONG_DICTIONARY;
  }
}
