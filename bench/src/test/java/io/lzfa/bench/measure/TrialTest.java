package io.lzfa.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lzfa.LzfaOptions.Finder;
import io.lzfa.corpus.WorstCase;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialTest {
  private static final byte[] TEXT = WorstCase.RUNS.generate(Codec.BUFFER_SIZE + 1000);

  private static void encode(Trial trial, byte[] bytes) throws IOException {
    try (OutputStream out = Files.newOutputStream(trial.compressed())) {
      trial.codec().encode(bytes, out);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lzfa-6",
        "gzip-6",
        "xz-1",
        "bzip2-9",
        "aircompressor",
        "zstd-3",
        "brotli-5",
        "lzfa-gzip-6",
        "lzfa-zstd-6",
        "lzfa-brotli-6"
      })
  void verifyAcceptsTheInputAndNothingElse(String name) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Trial trial = scratch.trial(Codec.named(name), scratch.input("runs", TEXT));
      encode(trial, TEXT);
      trial.verify();

      byte[] changed = TEXT.clone();
      changed[changed.length - 1]++;
      byte[] shorter = Arrays.copyOf(TEXT, TEXT.length - 1);
      byte[] longer = Arrays.copyOf(TEXT, TEXT.length + 1);
      for (byte[] other : new byte[][] {changed, shorter, longer}) {
        encode(trial, other);
        assertThatIOException()
            .isThrownBy(trial::verify)
            .withMessageContaining("round trip of runs through " + name);
      }
    }
  }

  @Test
  void settingsSurviveTheWayThroughJmh() {
    Codec codec = Codec.named("lzfa-4").withThreads(3).withWindow(Finder.TRAY, 1 << 16);
    assertThat(Codec.fromParameter(codec.toParameter())).isEqualTo(codec);
  }
}
