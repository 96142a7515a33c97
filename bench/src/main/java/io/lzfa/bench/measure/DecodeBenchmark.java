package io.lzfa.bench.measure;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.UnsynchronizedByteArrayInputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** Reads what {@link EncodeBenchmark} left, from memory into one small buffer. */
public class DecodeBenchmark extends Workload {
  private final byte[] buffer = new byte[Codec.BUFFER_SIZE];
  private Codec codec = Codec.DEFAULT;
  private byte[] compressed = {};

  /** A source with no lock, which would slow the decoders that take one byte at a time. */
  static InputStream source(byte[] bytes) throws IOException {
    return UnsynchronizedByteArrayInputStream.builder().setByteArray(bytes).get();
  }

  @Setup(Level.Trial)
  public void load() throws IOException {
    codec = Codec.fromParameter(subject);
    compressed = read(compressedFile);
    warmUp(this::decode);
  }

  @Benchmark
  public long decode() throws IOException {
    long total = 0;
    try (InputStream in = codec.decoder(source(compressed))) {
      for (int read; (read = in.read(buffer)) >= 0; ) {
        total += read;
      }
    }
    return total;
  }
}
