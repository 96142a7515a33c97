package io.lzfa.dropin.zstd;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.luben.zstd.Zstd;
import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Side;
import io.lzfa.dropin.kit.Transcript;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Runs the same calls on this jar and on zstd-jni, and has each read what the other wrote. */
class DifferentialTest {
  private static final int SEEDS = Integer.getInteger("lzfa.differential.seeds", 20);
  private static final Side OURS = Side.dropIn();
  private static final Side NATIVE = Fixtures.nativeSide();

  private static Map<String, byte[]> fixturesOf(Side side) throws Exception {
    return side.call(Fixtures.class, "make");
  }

  @Test
  void theSidesAreDifferentJars() throws Exception {
    assertThat(Side.homeOf(NATIVE.load(Zstd.class.getName())))
        .isEqualTo(Side.nativeJar("zstd-jni"))
        .isNotEqualTo(Side.homeOf(Zstd.class));
  }

  @Test
  void edgesAgree() throws Exception {
    for (Side maker : List.of(OURS, NATIVE)) {
      Map<String, byte[]> fixtures = fixturesOf(maker);
      Transcript.assertSame(
          "edges", EdgeCalls.run(fixtures), NATIVE.call(EdgeCalls.class, "run", fixtures));
    }
  }

  @Test
  void oneShotCallsAndQueriesAgree() throws Exception {
    List<Map<String, byte[]>> both = List.of(fixturesOf(OURS), fixturesOf(NATIVE));
    for (int seed = 0; seed < SEEDS; seed++) {
      Map<String, byte[]> fixtures = both.get(seed % 2);
      Transcript.assertSame(
          "seed " + seed,
          WholeCalls.run(seed, fixtures),
          NATIVE.call(WholeCalls.class, "run", seed, fixtures));
    }
  }

  @Test
  void writersAgreeAndEachFlushIsReadableOnBothSides() throws Exception {
    List<byte[]> dictionaries =
        List.of(
            new byte[0],
            fixturesOf(OURS).get("dictionary"),
            new byte[0],
            fixturesOf(NATIVE).get("dictionary"),
            Fixtures.TEXT);
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] dictionary = dictionaries.get(seed % dictionaries.size());
      List<List<byte[]>> checkpoints = new ArrayList<>();
      Transcript.assertSame(
          "seed " + seed,
          WritingCalls.run(seed, dictionary, checkpoints),
          NATIVE.call(WritingCalls.class, "run", seed, dictionary, checkpoints));
      for (List<byte[]> checkpoint : checkpoints) {
        for (byte[] content : readOnBothSides(seed, checkpoint.get(0), dictionary)) {
          assertThat(Arrays.mismatch(content, checkpoint.get(1))).as("seed %d", seed).isEqualTo(-1);
        }
      }
    }
  }

  @Test
  void cutAndPaddedInputEndsTheSameWayAfterTrueContent() throws Exception {
    List<Map<String, byte[]>> both = List.of(fixturesOf(OURS), fixturesOf(NATIVE));
    byte[] content = Samples.join(Fixtures.TEXT, Samples.text(2, 300_000), Fixtures.TEXT);
    for (int seed = 0; seed < SEEDS; seed++) {
      Map<String, byte[]> made = both.get(seed % 2);
      byte[] whole =
          Samples.join(
              made.get("unsized"),
              Fixtures.SKIPPABLE,
              made.get("long"),
              made.get("empty"),
              made.get("checked"));
      int distance = Samples.length(new Random(seed * 7919L), 16);
      byte[] input =
          switch (seed % 5) {
            case 0 -> Samples.join(whole, Fixtures.GARBAGE);
            case 1 -> Fixtures.flip(whole, whole.length - 1);
            case 2 -> Arrays.copyOf(whole, distance);
            default -> Arrays.copyOf(whole, Math.max(0, whole.length - distance));
          };
      for (byte[] prefix : readOnBothSides(seed, input, new byte[0])) {
        assertThat(Arrays.mismatch(prefix, content)).as("seed %d", seed).isIn(-1, prefix.length);
      }
    }
  }

  private static List<byte[]> readOnBothSides(int seed, byte[] compressed, byte[] dictionary)
      throws Exception {
    List<String> ours = new ArrayList<>();
    List<String> theirs = new ArrayList<>();
    List<byte[]> contents = new ArrayList<>(ReadingCalls.run(seed, compressed, dictionary, ours));
    contents.addAll(
        NATIVE.<List<byte[]>>call(ReadingCalls.class, "run", seed, compressed, dictionary, theirs));
    Transcript.assertSame("reading, seed " + seed, ours, theirs);
    return contents;
  }
}
