package io.lzfa.format.deflate.write;

import io.lzfa.Fuzzer;
import io.lzfa.Samples;
import io.lzfa.format.deflate.spec.Envelope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeflateFuzzTest {
  /**
   * Any content under any options, against {@code Inflater}. The first bytes choose the options.
   */
  public static final class DeflateWriter {
    private static final int OPTION_BYTES = 4;

    public static void fuzzerTestOneInput(byte[] input) throws Exception {
      if (input.length < OPTION_BYTES) {
        return;
      }
      // Short inputs reach past the window and a stretch if they are repeated.
      int given = input.length - OPTION_BYTES;
      byte[] content = Arrays.copyOfRange(input, OPTION_BYTES, input.length);
      if (input[1] < 0 && given > 0) {
        content = Arrays.copyOf(content, given + 600 * (input[1] & 0x7F));
        for (int at = given; at < content.length; at++) {
          content[at] = content[at - given];
        }
      }
      int level = 1 + (input[0] & 0x7F) % 9;
      Envelope envelope = input[0] < 0 ? Envelope.RAW : Envelope.ZLIB;
      int chunkSize = 1024 + 512 * (input[2] & 0xFF);
      int step = 50 + 512 * (input[3] & 0xFF);
      RoundTrip.check(content, new DeflateFormat(level, envelope, chunkSize), 1, step);
    }
  }

  @Test
  void theWriterAgreesWithInflater() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (byte level = 0; level < 9; level++) {
      byte[] options = {level, 0, -1, level};
      seeds.add(Samples.concat(options, Contents.patchwork(1500, new Random(level))));
    }
    Fuzzer.writer(DeflateWriter.class, 60, seeds);
  }
}
