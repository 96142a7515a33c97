package io.lzfa.maven;

import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A format that browsers accept as a content encoding. */
enum Encoding {
  GZIP(".gz"),
  BROTLI(".br"),
  ZSTD(".zst");

  final String suffix;

  Encoding(String suffix) {
    this.suffix = suffix;
  }

  static Optional<Encoding> named(String name) {
    return Stream.of(values()).filter(encoding -> encoding.name().equalsIgnoreCase(name)).findAny();
  }

  Path outputOf(Path asset) {
    return asset.resolveSibling(asset.getFileName() + suffix);
  }

  byte[] compress(byte[] content, int level) {
    return switch (this) {
      case GZIP -> Gzip.compress(content, GzipOptions.level(level));
      case BROTLI -> Brotli.compress(content, BrotliOptions.level(level));
      case ZSTD -> Zstd.compress(content, ZstdOptions.level(level));
    };
  }

  /** The most heap that {@link #compress} takes. */
  long memory(int level) {
    return switch (this) {
      case GZIP -> GzipOptions.level(level).encoderMemory();
      case BROTLI -> BrotliOptions.level(level).encoderMemory();
      case ZSTD -> ZstdOptions.level(level).encoderMemory();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
