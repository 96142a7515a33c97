package io.lzfa;

import io.lzfa.LimitExceededException.Limit;
import io.lzfa.format.FormatException;
import io.lzfa.format.lzfa.read.ReadSettings;
import java.io.IOException;

/**
 * Compressed input was refused; the subclass says why, and later releases may add more. Failures of
 * the underlying source or sink pass through as they are. Messages are for people, and their
 * wording may change.
 */
public abstract class LzfaException extends IOException {
  private static final long serialVersionUID = 1;

  LzfaException(String message) {
    super(message);
  }

  static LzfaException of(FormatException e, ReadSettings settings) {
    String message = String.valueOf(e.getMessage());
    return switch (e.kind()) {
      case FOREIGN -> new NotLzfaException(message);
      case UNSUPPORTED -> new UnsupportedVersionException(message);
      case TRUNCATED -> new TruncatedException(message);
      case CORRUPT -> new CorruptDataException(message, e.amount());
      case MEMORY_LIMIT ->
          new LimitExceededException(Limit.MEMORY, e.amount(), settings.memoryLimit());
      case OUTPUT_LIMIT ->
          new LimitExceededException(Limit.OUTPUT, e.amount(), settings.outputLimit());
      case WRONG_DICTIONARY -> new WrongDictionaryException(message);
    };
  }
}
