package io.lzfa.bench.measure;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;

/** Reads what {@link EncodeBenchmark} left, from memory into one small buffer. */
public class DecodeBenchmark extends Workload {
  private final byte[] buffer = new byte[Codec.BUFFER_SIZE];
  private Decoder decoder = Decoder.LZFA;
  private byte[] compressed = {};

  @Setup(Level.Trial)
  public void load() throws IOException {
    decoder = Codec.fromParameter(subject).decoder();
    compressed = read(compressedFile);
    warmUp(this::decode);
  }

  @Benchmark
  public long decode() throws IOException {
    return decoder.drain(compressed, buffer);
  }
}
