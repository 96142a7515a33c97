package io.lzfa.bench.measure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;

/** A codec, its input, and the file that its output goes to. */
record Trial(Codec codec, Input input, Path compressed) {
  /** A scratch file with the first {@code bytes} of something that has {@code wholeBytes}. */
  record Input(String name, Path file, long bytes, long wholeBytes) {}

  /** Decodes the output, and throws unless that gives the input. */
  void verify() throws IOException {
    String failure = "the round trip of " + input.name() + " through " + codec.name() + " failed: ";
    boolean restored;
    try (InputStream original = Files.newInputStream(input.file());
        InputStream decoded =
            codec.decoder(DecodeBenchmark.source(Files.readAllBytes(compressed)))) {
      restored = IOUtils.contentEquals(original, decoded);
    } catch (IOException | RuntimeException e) {
      throw new IOException(failure + e.getMessage(), e);
    }
    if (!restored) {
      throw new IOException(failure + "other bytes came back");
    }
  }
}
