package io.lzfa.bench.measure;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Compresses from memory to memory, and leaves the bytes of a timed pass in a file. */
public class EncodeBenchmark extends Workload {
  private Codec codec = Codec.DEFAULT;
  private byte[] text = {};
  private UnsynchronizedByteArrayOutputStream sink = sink(0);

  private static UnsynchronizedByteArrayOutputStream sink(int textLength) {
    int roomToGrow = textLength / 64 + 1024;
    return UnsynchronizedByteArrayOutputStream.builder()
        .setBufferSize(textLength + roomToGrow)
        .get();
  }

  @Setup(Level.Trial)
  public void load() throws IOException {
    codec = Codec.fromParameter(subject);
    if (codec.family().isJava()) {
      text = read(warmUpFile);
      warmUp(this::encode);
    }
    text = read(plainFile);
    sink = sink(text.length);
  }

  @Benchmark
  public int encode() throws IOException {
    sink.reset();
    codec.encode(text, sink);
    return sink.size();
  }

  @TearDown(Level.Trial)
  public void keepOutput() throws IOException {
    Path file = Path.of(compressedFile);
    if (!Files.exists(file)) {
      try (OutputStream out = Files.newOutputStream(file)) {
        sink.writeTo(out);
      }
    }
  }
}
