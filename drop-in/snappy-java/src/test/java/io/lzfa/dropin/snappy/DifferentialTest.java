package io.lzfa.dropin.snappy;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.dropin.kit.Samples;
import io.lzfa.dropin.kit.Side;
import io.lzfa.dropin.kit.Transcript;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xerial.snappy.Snappy;

/** Runs the same calls on this jar and on snappy-java, and has each read what the other wrote. */
class DifferentialTest {
  private static final int SEEDS = Integer.getInteger("lzfa.differential.seeds", 20);
  private static final Side OURS = Side.dropIn();
  private static final Side NATIVE = Fixtures.nativeSide();

  @Test
  void edgesAgree() throws Exception {
    Transcript.assertSame("edges", EdgeCalls.run(), NATIVE.call(EdgeCalls.class, "run"));
  }

  @Test
  void callsOnBlocksAndShufflesAgree() throws Exception {
    List<byte[]> written = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      byte[] block =
          (seed % 2 == 0 ? OURS : NATIVE).call(Fixtures.class, "block", (Object) Fixtures.TEXT);
      Transcript.assertSame(
          "seed " + seed,
          WholeCalls.run(seed, block, written),
          NATIVE.call(WholeCalls.class, "run", seed, block, written));
    }
    assertThat(written).hasSizeGreaterThan(SEEDS);
    for (byte[] block : written) {
      assertThat(NATIVE.<byte[]>call(Fixtures.class, "content", (Object) block))
          .isEqualTo(Snappy.uncompress(block));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void streamsAgreeAndEachFlushIsReadableOnBothSides(boolean framed) throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      List<List<byte[]>> checkpoints = new ArrayList<>();
      Transcript.assertSame(
          "seed " + seed,
          StreamCalls.write(seed, framed, checkpoints),
          NATIVE.call(StreamCalls.class, "write", seed, framed, checkpoints));
      for (List<byte[]> checkpoint : checkpoints) {
        byte[] compressed = checkpoint.get(0);
        byte[] twice = Samples.join(checkpoint.get(1), checkpoint.get(1));
        assertThat(
                Arrays.mismatch(
                    readOnBothSides(seed, framed, Samples.join(compressed, compressed)), twice))
            .as("seed %d", seed)
            .isEqualTo(-1);
        byte[] prefix =
            readOnBothSides(
                seed,
                framed,
                Arrays.copyOf(compressed, new Random(seed * 7919L).nextInt(compressed.length)));
        assertThat(Arrays.mismatch(prefix, twice)).as("seed %d", seed).isIn(-1, prefix.length);
      }
    }
  }

  private static byte[] readOnBothSides(int seed, boolean framed, byte[] compressed)
      throws Exception {
    ByteArrayOutputStream ours = new ByteArrayOutputStream();
    ByteArrayOutputStream theirs = new ByteArrayOutputStream();
    Transcript.assertSame(
        "reading, seed " + seed,
        StreamCalls.read(seed, framed, compressed, ours),
        NATIVE.call(StreamCalls.class, "read", seed, framed, compressed, theirs));
    assertThat(Arrays.mismatch(ours.toByteArray(), theirs.toByteArray())).isEqualTo(-1);
    return theirs.toByteArray();
  }
}
