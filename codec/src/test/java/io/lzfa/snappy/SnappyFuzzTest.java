package io.lzfa.snappy;

import static io.lzfa.snappy.SnappyFiles.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Fuzzer;
import io.lzfa.LzfaException;
import io.lzfa.Outcome;
import io.lzfa.Samples;
import io.lzfa.brotli.Contents;
import io.lzfa.snappy.SnappyOptions.Framing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SnappyFuzzTest {
  /**
   * Each input goes to every reader: as a raw block beside the native one, and in each framing both
   * pulled and pushed. It is also content for level 1, whose loop has the thinnest margins.
   */
  public static final class SnappyReaders {
    private static final byte[] STANDARD = SnappyFiles.write(new byte[0], SnappyOptions.defaults());
    private static final byte[] SNAPPY_JAVA =
        SnappyFiles.write(new byte[0], SnappyOptions.defaults().withFraming(Framing.SNAPPY_JAVA));

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
      SnappyTest.agreeOn(input);
      SnappyReadOptions options =
          SnappyReadOptions.defaults().withChecksumsVerified(input.length % 2 == 0);
      read(input, options);
      read(Samples.concat(STANDARD, input), options);
      read(Samples.concat(SNAPPY_JAVA, input), options);
      read(input, options.withFraming(Framing.HADOOP));
      assertSame(org.xerial.snappy.Snappy.uncompress(Snappy.compress(input)), input);
    }

    private static void read(byte[] file, SnappyReadOptions options) {
      Outcome pulled = SnappyStreamsTest.read(file, options);
      Outcome pushed = Outcome.push(Snappy.decoder(options), file, () -> 1 + file.length / 7);
      assertThat(pulled.refusal() == null || pulled.refusal() instanceof LzfaException).isTrue();
      assertThat(pushed.refusal() == null).isEqualTo(pulled.refusal() == null);
      assertSame(pushed.content(), pulled.content());
    }
  }

  @Test
  void theReadersGiveContentOrATypedError() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (int level = 1; level <= 6; level++) {
      byte[] content = Contents.patchwork(300 * level, new Random(level));
      SnappyOptions options = SnappyOptions.level(level).withBlockSize(700);
      seeds.add(Snappy.compress(content, options));
      seeds.add(SnappyFiles.write(content, options.withFraming(Framing.values()[level % 3])));
    }
    Fuzzer.reader(SnappyReaders.class, 200, seeds);
  }
}
