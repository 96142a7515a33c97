package io.lzfa.read;

import io.lzfa.CorruptDataException;
import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LimitExceededException;
import io.lzfa.LzfaException;
import io.lzfa.TruncatedException;
import io.lzfa.UnsupportedVersionException;
import io.lzfa.WrongDictionaryException;

/** The public exceptions, in the words that all readers use. Offsets are in the whole input. */
public final class Refusals {
  private Refusals() {}

  public static CorruptDataException corrupt(long offset, String cause) {
    return corrupt(Kind.MALFORMED, offset, cause);
  }

  public static CorruptDataException corrupt(Kind kind, long offset, String cause) {
    return new CorruptDataException(
        "corrupt data at offset " + offset + ": " + cause, offset, kind);
  }

  public static TruncatedException truncated() {
    return new TruncatedException("truncated: the input ends before the stream does");
  }

  public static UnsupportedVersionException unsupported(String feature) {
    return new UnsupportedVersionException(
        "unsupported " + feature + ": written by a newer version of lzfa, or damaged");
  }

  /** Whether the input is at fault, so that no other options would help. */
  public static boolean isDamage(LzfaException refusal) {
    return !(refusal instanceof LimitExceededException
        || refusal instanceof WrongDictionaryException);
  }
}
