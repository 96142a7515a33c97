package io.lzfa.brotli;

import static org.assertj.core.api.Assertions.assertThat;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.BrotliOutputStream;
import com.aayushatharva.brotli4j.encoder.Encoder;
import io.lzfa.Outcome;
import io.lzfa.TruncatedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Our reader beside the native library. {@code -Dlzfa.brotli.effort} multiplies the cases. */
class ReadsNativeBrotliTest {
  private static final int EFFORT = Integer.getInteger("lzfa.brotli.effort", 1);

  private final Agreement agreement = new Agreement();

  /** The content that was flushed, by the length of the stream at that time. */
  private final NavigableMap<Integer, Integer> flushed = new TreeMap<>();

  private byte[] compress(byte[] content, int quality, int step, Random random) throws IOException {
    Brotli4jLoader.ensureAvailability();
    Encoder.Parameters parameters =
        new Encoder.Parameters()
            .setQuality(quality)
            .setWindow(random.nextInt(10, random.nextInt(8) == 0 ? 25 : 19))
            .setMode(Encoder.Mode.values()[random.nextInt(Encoder.Mode.values().length)]);
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    flushed.clear();
    flushed.put(0, 0);
    try (OutputStream out = new BrotliOutputStream(stream, parameters)) {
      int at = 0;
      for (; content.length - at > step; at += step) {
        out.write(content, at, step);
        out.flush();
        flushed.put(stream.size(), at + step);
      }
      out.write(content, at, content.length - at);
    }
    return stream.toByteArray();
  }

  @Test
  void restoresEveryQualityWithAnyWindowModeAndFlushes() throws IOException {
    for (int seed = 0; seed < 48 * EFFORT; seed++) {
      Random random = new Random(seed);
      int quality = seed % 12;
      byte[] content = Contents.patchwork(random.nextInt(quality < 10 ? 200_000 : 40_000), random);
      byte[] stream = compress(content, quality, 200 << random.nextInt(14), random);
      Outcome outcome = agreement.check(stream);
      assertThat(outcome.refusal()).as("seed %s", seed).isNull();
      assertThat(Arrays.mismatch(outcome.content(), content)).as("seed %s", seed).isEqualTo(-1);
      assertThat(Arrays.mismatch(Brotli.decompress(stream), content)).isEqualTo(-1);
    }
  }

  @Test
  void everyCutIsTruncatedAndGivesATruePrefixUpToTheLastFlush() throws IOException {
    for (int quality : new int[] {0, 2, 5, 11}) {
      Random random = new Random(quality);
      byte[] content = Contents.patchwork(2500, random);
      byte[] stream = compress(content, quality, 700, random);
      for (int cut = 0; cut < stream.length; cut++) {
        Outcome outcome =
            Outcome.read(new BrotliInputStream(new ByteArrayInputStream(stream, 0, cut)));
        int length = outcome.content().length;
        assertThat(outcome.refusal()).isInstanceOf(TruncatedException.class);
        assertThat(Arrays.mismatch(outcome.content(), content)).isIn(-1, length);
        assertThat(length).isGreaterThanOrEqualTo(flushed.floorEntry(cut).getValue());
      }
    }
  }

  @Test
  void agreesOnMutants() throws IOException {
    int accepted = 0;
    for (int seed = 0; seed < 24 * EFFORT; seed++) {
      Random random = new Random(seed);
      byte[] content = Contents.patchwork(1 + random.nextInt(3000), random);
      byte[] stream = compress(content, seed % 12, 500 << random.nextInt(4), random);
      for (int i = 0; i < 50; i++) {
        byte[] mutant = stream.clone();
        int reach = random.nextBoolean() ? mutant.length : Math.min(40, mutant.length);
        mutant[random.nextInt(reach)] ^= (byte) (1 << random.nextInt(8));
        accepted += agreement.check(mutant).refusal() == null ? 1 : 0;
      }
    }
    assertThat(accepted).isBetween(120 * EFFORT, 1080 * EFFORT);
  }

  @Test
  void agreesOnRandomCodesContextsAndBlockTypes() throws IOException {
    int readToTheEnd = 0;
    for (int seed = 0; seed < 60 * EFFORT; seed++) {
      Outcome outcome = agreement.check(RandomStream.of(new Random(seed)));
      readToTheEnd += outcome.refusal() instanceof TruncatedException ? 1 : 0;
    }
    assertThat(readToTheEnd).isGreaterThan(15 * EFFORT);
  }
}
