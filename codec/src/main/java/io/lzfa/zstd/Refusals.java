package io.lzfa.zstd;

import io.lzfa.CorruptDataException;
import io.lzfa.LimitExceededException;
import io.lzfa.LimitExceededException.Limit;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.TruncatedException;
import io.lzfa.UnsupportedVersionException;
import io.lzfa.WrongDictionaryException;
import io.lzfa.format.FormatException;
import io.lzfa.format.zstd.read.FrameReader;

/** Turns the reader's refusals into the public exceptions. */
final class Refusals {
  private static final long MIB = 1 << 20;

  private Refusals() {}

  static LzfaException of(FormatException e, ZstdReadOptions options) {
    String message = String.valueOf(e.getMessage());
    return switch (e.kind()) {
      case FOREIGN -> new NotLzfaException(message);
      case UNSUPPORTED -> new UnsupportedVersionException(message);
      case TRUNCATED -> new TruncatedException(message);
      case CORRUPT -> new CorruptDataException(message, e.amount());
      case MEMORY_LIMIT -> overMemoryLimit(e.amount(), options.memoryLimit());
      case OUTPUT_LIMIT -> overOutputLimit(e.amount(), options.outputLimit());
      case WRONG_DICTIONARY -> new WrongDictionaryException(message);
    };
  }

  private static LzfaException overMemoryLimit(long needed, long allowed) {
    String message =
        String.format(
            "the frame's window needs %s MiB of memory, but the limit is %s;"
                + " raise it with ZstdReadOptions.withMemoryLimit",
            (needed - 1) / MIB + 1,
            allowed % MIB == 0 ? allowed / MIB + " MiB" : allowed + " bytes");
    return new LimitExceededException(message, Limit.MEMORY, needed, allowed);
  }

  private static LzfaException overOutputLimit(long needed, long allowed) {
    String advice =
        allowed == FrameReader.MAX_ARRAY_CONTENT
            ? "too many for an array; use ZstdInputStream"
            : "but the output limit is "
                + allowed
                + "; raise it with ZstdReadOptions.withOutputLimit";
    return new LimitExceededException(
        "the content has at least " + needed + " bytes, " + advice, Limit.OUTPUT, needed, allowed);
  }
}
