package com.github.luben.zstd;

/**
 * The calls of {@link Zstd} that take native addresses. Safe Java cannot follow one, so each throws
 * {@link UnsupportedOperationException}, which names the call to use instead.
 */
@SuppressWarnings("DoNotCallSuggester") // The annotation would be a dependency.
public abstract class ZstdAddressCalls extends ZstdConstants {
  ZstdAddressCalls() {}

  /** Refused. Use {@code Zstd.compressDirectByteBuffer}. */
  public static long compressUnsafe(
      long dst, long dstSize, long src, long srcSize, int level, boolean checksum) {
    throw noAddresses("Zstd.compressDirectByteBuffer");
  }

  /** Refused. Use {@code Zstd.compressDirectByteBuffer}. */
  public static long compressUnsafe(long dst, long dstSize, long src, long srcSize, int level) {
    throw noAddresses("Zstd.compressDirectByteBuffer");
  }

  /** Refused. Use {@code Zstd.decompressDirectByteBuffer}. */
  public static long decompressUnsafe(long dst, long dstSize, long src, long srcSize) {
    throw noAddresses("Zstd.decompressDirectByteBuffer");
  }

  /** Refused. Use {@code ZstdCompressCtx.loadDict}. */
  public static int loadDictCompress(long stream, byte[] dict, int dictSize) {
    throw noAddresses("ZstdCompressCtx.loadDict");
  }

  /** Refused. Use {@code ZstdCompressCtx.loadDict}. */
  public static int loadFastDictCompress(long stream, ZstdDictCompress dict) {
    throw noAddresses("ZstdCompressCtx.loadDict");
  }

  /** Refused. Use {@code ZstdDecompressCtx.loadDict}. */
  public static int loadDictDecompress(long stream, byte[] dict, int dictSize) {
    throw noAddresses("ZstdDecompressCtx.loadDict");
  }

  /** Refused. Use {@code ZstdDecompressCtx.loadDict}. */
  public static int loadFastDictDecompress(long stream, ZstdDictDecompress dict) {
    throw noAddresses("ZstdDecompressCtx.loadDict");
  }

  /** Refused. Use {@code ZstdCompressCtx.setChecksum}. */
  public static int setCompressionChecksums(long stream, boolean value) {
    throw noAddresses("ZstdCompressCtx.setChecksum");
  }

  /** Refused. Use {@code ZstdCompressCtx.setMagicless}. */
  public static int setCompressionMagicless(long stream, boolean value) {
    throw noAddresses("ZstdCompressCtx.setMagicless");
  }

  /** Refused. Use {@code ZstdCompressCtx.setLevel}. */
  public static int setCompressionLevel(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setLevel");
  }

  /** Refused. Use {@code ZstdCompressCtx.setLong}. */
  public static int setCompressionLong(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setLong");
  }

  /** Refused. Use {@code ZstdCompressCtx.setWorkers}. */
  public static int setCompressionWorkers(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setWorkers");
  }

  /** Refused. Use {@code ZstdCompressCtx.setOverlapLog}. */
  public static int setCompressionOverlapLog(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setOverlapLog");
  }

  /** Refused. Use {@code ZstdCompressCtx.setJobSize}. */
  public static int setCompressionJobSize(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setJobSize");
  }

  /** Refused. Use {@code ZstdCompressCtx.setTargetLength}. */
  public static int setCompressionTargetLength(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setTargetLength");
  }

  /** Refused. Use {@code ZstdCompressCtx.setMinMatch}. */
  public static int setCompressionMinMatch(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setMinMatch");
  }

  /** Refused. Use {@code ZstdCompressCtx.setSearchLog}. */
  public static int setCompressionSearchLog(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setSearchLog");
  }

  /** Refused. Use {@code ZstdCompressCtx.setChainLog}. */
  public static int setCompressionChainLog(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setChainLog");
  }

  /** Refused. Use {@code ZstdCompressCtx.setHashLog}. */
  public static int setCompressionHashLog(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setHashLog");
  }

  /** Refused. Use {@code ZstdCompressCtx.setWindowLog}. */
  public static int setCompressionWindowLog(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setWindowLog");
  }

  /** Refused. Use {@code ZstdCompressCtx.setStrategy}. */
  public static int setCompressionStrategy(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setStrategy");
  }

  /** Refused. Use {@code ZstdDecompressCtx.setLongMax}. */
  public static int setDecompressionLongMax(long stream, int value) {
    throw noAddresses("ZstdDecompressCtx.setLongMax");
  }

  /** Refused. Use {@code ZstdDecompressCtx.setMagicless}. */
  public static int setDecompressionMagicless(long stream, boolean value) {
    throw noAddresses("ZstdDecompressCtx.setMagicless");
  }

  /** Refused. Use {@code ZstdInputStream.setRefMultipleDDicts}. */
  public static int setRefMultipleDDicts(long stream, boolean value) {
    throw noAddresses("ZstdInputStream.setRefMultipleDDicts");
  }

  /** Refused. Use {@code ZstdCompressCtx.setValidateSequences}. */
  public static int setValidateSequences(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setValidateSequences");
  }

  /** Refused. Use {@code ZstdCompressCtx.setSequenceProducerFallback}. */
  public static int setSequenceProducerFallback(long stream, boolean value) {
    throw noAddresses("ZstdCompressCtx.setSequenceProducerFallback");
  }

  /** Refused. Use {@code ZstdCompressCtx.setSearchForExternalRepcodes}. */
  public static int setSearchForExternalRepcodes(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setSearchForExternalRepcodes");
  }

  /** Refused. Use {@code ZstdCompressCtx.setEnableLongDistanceMatching}. */
  public static int setEnableLongDistanceMatching(long stream, int value) {
    throw noAddresses("ZstdCompressCtx.setEnableLongDistanceMatching");
  }

  /** Refused. Choose a level instead. */
  public static void registerSequenceProducer(long stream, long state, long function) {
    throw noSequenceProducers();
  }

  static UnsupportedOperationException noSequenceProducers() {
    return refusal("call a native sequence producer", "the level's own match finder");
  }

  private static UnsupportedOperationException noAddresses(String instead) {
    return refusal("follow a native address", instead);
  }

  private static UnsupportedOperationException refusal(String what, String instead) {
    return new UnsupportedOperationException(
        "zstd-jni-over-lzfa is pure Java, and cannot "
            + what
            + ". Use "
            + instead
            + ", or go back to com.github.luben:zstd-jni");
  }
}
