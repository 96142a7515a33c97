package io.lzfa.zstd;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDictTrainer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Other people's Zstandard: libzstd through zstd-jni, and aircompressor. */
final class Peers {
  private Peers() {}

  /** One frame from libzstd, with its content size and a checksum. */
  static byte[] compress(byte[] content, int level, byte[] dictionary) {
    try (ZstdCompressCtx context = new ZstdCompressCtx()) {
      return context.setLevel(level).setChecksum(true).loadDict(dictionary).compress(content);
    }
  }

  static byte[] compress(byte[] content, int level) {
    return compress(content, level, new byte[0]);
  }

  static byte[] train(List<byte[]> samples, int size) {
    ZstdDictTrainer trainer = new ZstdDictTrainer(Contents.joined(samples).length, size);
    samples.forEach(trainer::addSample);
    return trainer.trainSamples();
  }

  /** As a stream, which holds a frame to its window. */
  static byte[] libzstd(byte[] compressed, byte[] dictionary) throws IOException {
    try (var in = new com.github.luben.zstd.ZstdInputStream(new ByteArrayInputStream(compressed))) {
      return in.setDict(dictionary).readAllBytes();
    }
  }

  static byte[] libzstd(byte[] compressed) throws IOException {
    return libzstd(compressed, new byte[0]);
  }

  static byte[] aircompressor(byte[] compressed) throws IOException {
    try (InputStream in =
        new io.airlift.compress.zstd.ZstdInputStream(new ByteArrayInputStream(compressed))) {
      return in.readAllBytes();
    }
  }
}
