package io.lzfa.read;

import io.lzfa.LimitExceededException;
import io.lzfa.LimitExceededException.Limit;

/**
 * The heap and the content that a reader is allowed, in bytes.
 *
 * @param format how the names of the format's read options and input stream start, for the advice
 */
public record Limits(String format, long memory, long output) {
  /** The longest array that every JVM can make. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private static final long MIB = 1 << 20;

  public static Limits defaults(String format) {
    return new Limits(format, 256 * MIB, Long.MAX_VALUE);
  }

  public Limits withMemory(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("the memory limit must be positive, not " + bytes);
    }
    return new Limits(format, bytes, output);
  }

  public Limits withOutput(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the output limit must be 0 or more, not " + bytes);
    }
    return new Limits(format, memory, bytes);
  }

  /** These limits, for content that goes into one array. */
  public Limits forArray() {
    return output <= MAX_ARRAY ? this : withOutput(MAX_ARRAY);
  }

  public void admitMemory(long needed) throws LimitExceededException {
    if (needed > memory) {
      throw overMemory(needed);
    }
  }

  public LimitExceededException overMemory(long needed) {
    String message =
        String.format(
            "decoding needs %s MiB of memory, but the limit is %s;"
                + " raise it with %sReadOptions.withMemoryLimit",
            (needed - 1) / MIB + 1,
            memory % MIB == 0 ? memory / MIB + " MiB" : memory + " bytes",
            format);
    return new LimitExceededException(message, Limit.MEMORY, needed, memory);
  }

  public void admitOutput(long needed) throws LimitExceededException {
    if (needed > output) {
      String advice =
          output == MAX_ARRAY
              ? String.format("too many for an array; use %sInputStream", format)
              : String.format(
                  "but the output limit is %s; raise it with %sReadOptions.withOutputLimit",
                  output, format);
      throw new LimitExceededException(
          "the content has at least " + needed + " bytes, " + advice, Limit.OUTPUT, needed, output);
    }
  }

  /** The heap to plan with where more of it only buys speed. */
  public long spareMemory() {
    return Math.min(memory, Runtime.getRuntime().maxMemory() / 3 * 2);
  }
}
