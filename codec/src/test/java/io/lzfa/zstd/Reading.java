package io.lzfa.zstd;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Our two ways to read, which keep their windows differently. */
enum Reading {
  ARRAY,
  STREAM;

  byte[] read(byte[] compressed, ZstdReadOptions options) throws IOException {
    if (this == ARRAY) {
      return Zstd.decompress(compressed, options);
    }
    try (InputStream in = new ZstdInputStream(new ByteArrayInputStream(compressed), options)) {
      return in.readAllBytes();
    }
  }

  byte[] read(byte[] compressed) throws IOException {
    return read(compressed, ZstdReadOptions.defaults());
  }
}
