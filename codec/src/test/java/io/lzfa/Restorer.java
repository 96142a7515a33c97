package io.lzfa;

import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.brotli.BrotliReadOptions;
import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.gzip.GzipReadOptions;
import io.lzfa.snappy.Snappy;
import io.lzfa.snappy.SnappyReadOptions;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.IOException;

/** Each format's ways to restore a page. A new format joins the contract tests here. */
enum Restorer {
  LZFA,
  ZSTD,
  GZIP,
  BROTLI,
  SNAPPY;

  /** Zstandard goes without its checksum, so that damage gets as far as it can. */
  byte[] compress(byte[] content, int level) {
    return switch (this) {
      case LZFA -> Lzfa.compress(content, LzfaOptions.level(level));
      case ZSTD -> Zstd.compress(content, ZstdOptions.level(level).withChecksum(false));
      case GZIP -> Gzip.compress(content, GzipOptions.level(level));
      case BROTLI -> Brotli.compress(content, BrotliOptions.level(level));
      case SNAPPY -> Snappy.compress(content);
    };
  }

  byte[] decompress(byte[] compressed) throws IOException {
    return switch (this) {
      case LZFA -> Lzfa.decompress(compressed);
      case ZSTD -> Zstd.decompress(compressed);
      case GZIP -> Gzip.decompress(compressed);
      case BROTLI -> Brotli.decompress(compressed);
      case SNAPPY -> Snappy.decompress(compressed);
    };
  }

  Decompressor decompressor() {
    return switch (this) {
      case LZFA -> Lzfa.decompressor(LzfaReadOptions.defaults());
      case ZSTD -> Zstd.decompressor(ZstdReadOptions.defaults());
      case GZIP -> Gzip.decompressor(GzipReadOptions.defaults());
      case BROTLI -> Brotli.decompressor(BrotliReadOptions.defaults());
      case SNAPPY -> Snappy.decompressor(SnappyReadOptions.defaults());
    };
  }
}
