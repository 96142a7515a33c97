package com.github.luben.zstd;

import io.lzfa.BufferTooSmallException;
import io.lzfa.CorruptDataException;
import io.lzfa.LimitExceededException;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.TruncatedException;
import io.lzfa.UnsupportedVersionException;
import io.lzfa.WrongDictionaryException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * zstd's error codes, and the way from lzfa's exceptions to them. A code keeps zstd's name for it
 * as the message, since callers match on that, and has lzfa's fuller account as the cause.
 */
final class Errors {
  static final int NO_ERROR = 0;
  static final int GENERIC = 1;
  static final int PREFIX_UNKNOWN = 10;
  static final int VERSION_UNSUPPORTED = 12;
  static final int FRAME_PARAMETER_UNSUPPORTED = 14;
  static final int FRAME_PARAMETER_WINDOW_TOO_LARGE = 16;
  static final int CORRUPTION_DETECTED = 20;
  static final int CHECKSUM_WRONG = 22;
  static final int DICTIONARY_CORRUPTED = 30;
  static final int DICTIONARY_WRONG = 32;
  static final int DICTIONARY_CREATION_FAILED = 34;
  static final int PARAMETER_UNSUPPORTED = 40;
  static final int PARAMETER_OUT_OF_BOUND = 42;
  static final int TABLE_LOG_TOO_LARGE = 44;
  static final int MAX_SYMBOL_VALUE_TOO_LARGE = 46;
  static final int MAX_SYMBOL_VALUE_TOO_SMALL = 48;
  static final int STAGE_WRONG = 60;
  static final int INIT_MISSING = 62;
  static final int MEMORY_ALLOCATION = 64;
  static final int WORK_SPACE_TOO_SMALL = 66;
  static final int DST_SIZE_TOO_SMALL = 70;
  static final int SRC_SIZE_WRONG = 72;
  static final int DST_BUFFER_NULL = 74;
  static final int STALLED_ON_OUTPUT = 80;
  static final int STALLED_ON_INPUT = 82;

  /** A result is an error if it is the negative of a code below this. */
  private static final int CODE_LIMIT = 120;

  private Errors() {}

  static int codeOf(long result) {
    return result < 0 && result > -CODE_LIMIT ? (int) -result : NO_ERROR;
  }

  static String nameOf(long result) {
    return switch (codeOf(result)) {
      case NO_ERROR -> "No error detected";
      case GENERIC -> "Error (generic)";
      case PREFIX_UNKNOWN -> "Unknown frame descriptor";
      case VERSION_UNSUPPORTED -> "Version not supported";
      case FRAME_PARAMETER_UNSUPPORTED -> "Unsupported frame parameter";
      case FRAME_PARAMETER_WINDOW_TOO_LARGE -> "Frame requires too much memory for decoding";
      case CORRUPTION_DETECTED -> "Data corruption detected";
      case CHECKSUM_WRONG -> "Restored data doesn't match checksum";
      case 24 -> "Header of Literals' block doesn't respect format specification";
      case DICTIONARY_CORRUPTED -> "Dictionary is corrupted";
      case DICTIONARY_WRONG -> "Dictionary mismatch";
      case DICTIONARY_CREATION_FAILED -> "Cannot create Dictionary from provided samples";
      case PARAMETER_UNSUPPORTED -> "Unsupported parameter";
      case 41 -> "Unsupported combination of parameters";
      case PARAMETER_OUT_OF_BOUND -> "Parameter is out of bound";
      case TABLE_LOG_TOO_LARGE -> "tableLog requires too much memory : unsupported";
      case MAX_SYMBOL_VALUE_TOO_LARGE -> "Unsupported max Symbol Value : too large";
      case MAX_SYMBOL_VALUE_TOO_SMALL -> "Specified maxSymbolValue is too small";
      case 49 -> "This mode cannot generate an uncompressed block";
      case 50 -> "pledged buffer stability condition is not respected";
      case STAGE_WRONG -> "Operation not authorized at current processing stage";
      case INIT_MISSING -> "Context should be init first";
      case MEMORY_ALLOCATION -> "Allocation error : not enough memory";
      case WORK_SPACE_TOO_SMALL -> "workSpace buffer is not large enough";
      case DST_SIZE_TOO_SMALL -> "Destination buffer is too small";
      case SRC_SIZE_WRONG -> "Src size is incorrect";
      case DST_BUFFER_NULL -> "Operation on NULL destination buffer";
      case STALLED_ON_OUTPUT ->
          "Operation made no progress over multiple calls, due to output buffer being full";
      case STALLED_ON_INPUT ->
          "Operation made no progress over multiple calls, due to input being empty";
      case 100 -> "Frame index is too large";
      case 102 -> "An I/O error occurred when reading/seeking";
      case 104 -> "Destination buffer is wrong";
      case 105 -> "Source buffer is wrong";
      case 106 -> "Block-level external sequence producer returned an error code";
      case 107 -> "External sequences are not valid";
      default -> "Unspecified error code";
    };
  }

  static ZstdException of(int code) {
    return new ZstdException(-code);
  }

  static ZstdException of(int code, Exception cause) {
    return withCause(of(code), cause);
  }

  static ZstdException of(LzfaException refusal) {
    return of(codeOf(refusal), refusal);
  }

  static int codeOf(LzfaException refusal) {
    if (refusal instanceof CorruptDataException corrupt) {
      return switch (corrupt.kind()) {
        case CHECKSUM -> CHECKSUM_WRONG;
        case TRAILING_BYTES -> PREFIX_UNKNOWN;
        default -> CORRUPTION_DETECTED;
      };
    } else if (refusal instanceof BufferTooSmallException) {
      return DST_SIZE_TOO_SMALL;
    } else if (refusal instanceof TruncatedException) {
      return SRC_SIZE_WRONG;
    } else if (refusal instanceof NotLzfaException) {
      return PREFIX_UNKNOWN;
    } else if (refusal instanceof WrongDictionaryException) {
      return DICTIONARY_WRONG;
    } else if (refusal instanceof LimitExceededException) {
      return FRAME_PARAMETER_WINDOW_TOO_LARGE;
    }
    return refusal instanceof UnsupportedVersionException ? FRAME_PARAMETER_UNSUPPORTED : GENERIC;
  }

  static long checked(long result) {
    if (codeOf(result) != NO_ERROR) {
      throw new ZstdException(result);
    }
    return result;
  }

  /** Zero stands for the default, and is always allowed. */
  static void checkParameter(int value, int min, int max) {
    if (value != 0 && (value < min || value > max)) {
      throw of(
          PARAMETER_OUT_OF_BOUND,
          new IllegalArgumentException(value + " is not from " + min + " to " + max));
    }
  }

  static void requireDictionary(@Nullable DictionaryHandle handle) throws ZstdIOException {
    if (handle == null) {
      throw new ZstdIOException(-DICTIONARY_WRONG);
    }
  }

  /** The contexts' streaming calls report their codes below zero. */
  static ZstdException negated(ZstdException e) {
    return withCause(new ZstdException(-e.getErrorCode(), e.getMessage()), e.getCause());
  }

  static ZstdIOException forStream(ZstdException e) {
    return withCause(new ZstdIOException(e.getErrorCode(), e.getMessage()), e.getCause());
  }

  static void inStream(Runnable setting) throws ZstdIOException {
    try {
      setting.run();
    } catch (ZstdException e) {
      throw forStream(e);
    }
  }

  static IOException streamClosed() {
    return new IOException("Stream closed");
  }

  static IllegalStateException lateSetting() {
    return new IllegalStateException("A stream's settings cannot change inside a frame");
  }

  private static <T extends Exception> T withCause(T exception, @Nullable Throwable cause) {
    exception.initCause(cause);
    return exception;
  }
}
