package com.github.luben.zstd;

import com.github.luben.zstd.util.Native;

/** The error codes and limits that {@link Zstd} inherits. Call them through that class. */
public abstract class ZstdConstants {
  static {
    Native.load();
  }

  ZstdConstants() {}

  /** {@return the code for success} */
  public static long errNoError() {
    return Errors.NO_ERROR;
  }

  /** {@return the code for a failure of no other kind} */
  public static long errGeneric() {
    return Errors.GENERIC;
  }

  /** {@return the code for input that is no frame} */
  public static long errPrefixUnknown() {
    return Errors.PREFIX_UNKNOWN;
  }

  /** {@return the code for an unknown version of the format} */
  public static long errVersionUnsupported() {
    return Errors.VERSION_UNSUPPORTED;
  }

  /** {@return the code for a header with a reserved bit set} */
  public static long errFrameParameterUnsupported() {
    return Errors.FRAME_PARAMETER_UNSUPPORTED;
  }

  /** {@return the code for a window above the limit} */
  public static long errFrameParameterWindowTooLarge() {
    return Errors.FRAME_PARAMETER_WINDOW_TOO_LARGE;
  }

  /** {@return the code for damaged input} */
  public static long errCorruptionDetected() {
    return Errors.CORRUPTION_DETECTED;
  }

  /** {@return the code for a checksum that does not match} */
  public static long errChecksumWrong() {
    return Errors.CHECKSUM_WRONG;
  }

  /** {@return the code for a damaged dictionary} */
  public static long errDictionaryCorrupted() {
    return Errors.DICTIONARY_CORRUPTED;
  }

  /** {@return the code for a missing or wrong dictionary} */
  public static long errDictionaryWrong() {
    return Errors.DICTIONARY_WRONG;
  }

  /** {@return the code for failed training} */
  public static long errDictionaryCreationFailed() {
    return Errors.DICTIONARY_CREATION_FAILED;
  }

  /** {@return the code for an unknown setting} */
  public static long errParameterUnsupported() {
    return Errors.PARAMETER_UNSUPPORTED;
  }

  /** {@return the code for a setting out of range} */
  public static long errParameterOutOfBound() {
    return Errors.PARAMETER_OUT_OF_BOUND;
  }

  /** {@return the code for too large a table} */
  public static long errTableLogTooLarge() {
    return Errors.TABLE_LOG_TOO_LARGE;
  }

  /** {@return the code for too large an alphabet} */
  public static long errMaxSymbolValueTooLarge() {
    return Errors.MAX_SYMBOL_VALUE_TOO_LARGE;
  }

  /** {@return the code for too small an alphabet} */
  public static long errMaxSymbolValueTooSmall() {
    return Errors.MAX_SYMBOL_VALUE_TOO_SMALL;
  }

  /** {@return the code for a call that is not allowed inside a frame} */
  public static long errStageWrong() {
    return Errors.STAGE_WRONG;
  }

  /** {@return the code for a context that was not set up} */
  public static long errInitMissing() {
    return Errors.INIT_MISSING;
  }

  /** {@return the code for a lack of memory} */
  public static long errMemoryAllocation() {
    return Errors.MEMORY_ALLOCATION;
  }

  /** {@return the code for too little working memory} */
  public static long errWorkSpaceTooSmall() {
    return Errors.WORK_SPACE_TOO_SMALL;
  }

  /** {@return the code for too little room for the output} */
  public static long errDstSizeTooSmall() {
    return Errors.DST_SIZE_TOO_SMALL;
  }

  /** {@return the code for input that is too short or too long} */
  public static long errSrcSizeWrong() {
    return Errors.SRC_SIZE_WRONG;
  }

  /** {@return the code for a missing destination} */
  public static long errDstBufferNull() {
    return Errors.DST_BUFFER_NULL;
  }

  /** {@return the first four bytes of a frame, read as little-endian} */
  public static int magicNumber() {
    return 0xFD2FB528;
  }

  /** {@return the most content that one block holds} */
  public static int blockSizeMax() {
    return StreamBuffers.BLOCK;
  }

  /** {@return the level that 0 stands for} */
  public static int defaultCompressionLevel() {
    return WriteSettings.DEFAULT_LEVEL;
  }

  /** {@return the fastest level} */
  public static int minCompressionLevel() {
    return WriteSettings.MIN_LEVEL;
  }

  /** {@return the most thorough level} */
  public static int maxCompressionLevel() {
    return WriteSettings.MAX_LEVEL;
  }

  /** {@return the least value for setWindowLog} */
  public static int windowLogMin() {
    return WriteSettings.MIN_WINDOW_LOG;
  }

  /** {@return the least value for setChainLog} */
  public static int chainLogMin() {
    return Hint.CHAIN_LOG.min;
  }

  /** {@return the least value for setHashLog} */
  public static int hashLogMin() {
    return Hint.HASH_LOG.min;
  }

  /** {@return the least value for setSearchLog} */
  public static int searchLogMin() {
    return Hint.SEARCH_LOG.min;
  }

  /** {@return the least value for setMinMatch} */
  public static int searchLengthMin() {
    return Hint.MIN_MATCH.min;
  }

  /** {@return the greatest value for setWindowLog} */
  public static int windowLogMax() {
    return WriteSettings.MAX_WINDOW_LOG;
  }

  /** {@return the greatest value for setChainLog} */
  public static int chainLogMax() {
    return Hint.CHAIN_LOG.max;
  }

  /** {@return the greatest value for setHashLog} */
  public static int hashLogMax() {
    return Hint.HASH_LOG.max;
  }

  /** {@return the greatest value for setSearchLog} */
  public static int searchLogMax() {
    return Hint.SEARCH_LOG.max;
  }

  /** {@return the greatest value for setMinMatch} */
  public static int searchLengthMax() {
    return Hint.MIN_MATCH.max;
  }
}
