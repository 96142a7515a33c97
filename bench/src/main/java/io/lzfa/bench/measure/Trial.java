package io.lzfa.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A codec, its input, and the file that its output goes to. */
record Trial(Codec codec, Input input, Path compressed) {
  /** A scratch file with the first {@code bytes} of something that has {@code wholeBytes}. */
  record Input(String name, Path file, long bytes, long wholeBytes) {}

  /** Decodes the output, and throws unless that gives the input. */
  void verify() throws IOException {
    byte[] original = Files.readAllBytes(input.file());
    String what = input.name() + " through " + codec.name();
    codec.decoder().verify(Files.readAllBytes(compressed), original, what);
  }
}
