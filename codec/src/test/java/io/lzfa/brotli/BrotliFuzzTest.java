package io.lzfa.brotli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Fuzzer;
import io.lzfa.LzfaException;
import io.lzfa.Outcome;
import io.lzfa.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BrotliFuzzTest {
  /** Any content, against both decoders. Four bytes choose level, window, repeats and flushes. */
  public static final class BrotliWriter {
    private static final int OPTION_BYTES = 4;

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      if (input.length < OPTION_BYTES) {
        return;
      }
      BrotliOptions options =
          BrotliOptions.level(1 + (input[0] & 0xFF) % 9).withWindow(1024 << (input[1] & 0xFF) % 15);
      byte[] content = Arrays.copyOfRange(input, OPTION_BYTES, input.length);
      if (input[2] < 0 && content.length > 0) {
        // Short inputs reach past a window and a stretch if they are repeated.
        content = Contents.cycled(content, content.length + 600 * (input[2] & 0x7F));
      }
      int step = 100 + 400 * (input[3] & 0xFF);
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      try (OutputStream out = new BrotliOutputStream(file, options)) {
        int at = 0;
        for (; content.length - at >= step; at += step) {
          out.write(content, at, step);
          out.flush();
        }
        out.write(content, at, content.length - at);
      }
      Decoders.assertBothRestore(file.toByteArray(), content);
    }
  }

  /** Any input, through each of our ways to read and through the native decoder. */
  public static final class BrotliReader {
    private static final Agreement AGREEMENT = new Agreement();

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      AGREEMENT.check(input);
      // The native library's binding reads no large windows, so here only our errors count.
      BrotliReadOptions large =
          BrotliReadOptions.defaults().withLargeWindow(true).withOutputLimit(1 << 20);
      if (input.length > 0 && input[0] == 0x11) {
        Outcome outcome =
            Outcome.read(new BrotliInputStream(new ByteArrayInputStream(input), large));
        assertThat(outcome.refusal() == null || outcome.refusal() instanceof LzfaException)
            .isTrue();
      }
    }
  }

  @Test
  void theReaderAgreesWithTheNativeDecoder() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    seeds.add(BrotliInputStreamTest.LARGE_WINDOW);
    for (int level = 1; level <= 9; level++) {
      byte[] content = Contents.patchwork(400 * level, new Random(level));
      seeds.add(Brotli.compress(content, BrotliOptions.level(level).withWindow(1024)));
      byte[] odd = RandomStream.of(new Random(level));
      seeds.add(Arrays.copyOf(odd, Math.min(odd.length, 20_000)));
    }
    Fuzzer.reader(BrotliReader.class, 100, seeds);
  }

  @Test
  void theWriterAgreesWithBothDecoders() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (byte level = 0; level < 9; level++) {
      byte[] options = {level, (byte) (level % 3), 0, level};
      seeds.add(Samples.concat(options, Contents.patchwork(600, new Random(level))));
    }
    Fuzzer.writer(BrotliWriter.class, 20, seeds);
  }
}
