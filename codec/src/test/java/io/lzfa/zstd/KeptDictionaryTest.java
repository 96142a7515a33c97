package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Decompressor;
import io.lzfa.LzfaException;
import io.lzfa.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * A kept decompressor decodes messages behind its dictionary. A new one does not, and is the
 * oracle.
 */
class KeptDictionaryTest {
  private static final byte[] TEXT = Samples.text(12_000, 12);
  private static final int KNOWN = 3000;
  private static final int MARGIN = 40;
  private static final ZstdDictionary DICTIONARY = ZstdDictionary.of(Arrays.copyOf(TEXT, KNOWN));
  private static final ZstdReadOptions READING =
      ZstdReadOptions.defaults().withDictionary(DICTIONARY);

  private final Random random = new Random(1);
  private final Decompressor kept = Zstd.decompressor(READING);

  @Test
  void everyFrameOfAnInputStartsFromTheDictionary() throws IOException {
    byte[] message = Arrays.copyOf(TEXT, 500);
    byte[] frame = Peers.compress(message, 3, DICTIONARY.bytes());
    byte[] input = Samples.concat(Zstd.compress(new byte[0]), frame, frame);
    for (int call = 0; call < 3; call++) {
      assertThat(outcome(kept, input, 1000))
          .isEqualTo(HexFormat.of().formatHex(Samples.concat(message, message)));
    }
  }

  @Test
  void damageAndShortRoomMeetTheSameEndAsInANewOne() {
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      int from = random.nextInt(KNOWN);
      int length = random.nextInt(round % 10 == 0 ? 9000 : 1500);
      ZstdOptions options =
          ZstdOptions.level(2)
              .withDictionary(DICTIONARY)
              .withChecksum(false)
              .withWindow(1024 << random.nextInt(4));
      byte[] frame = Zstd.compress(Arrays.copyOfRange(TEXT, from, from + length), options);
      if (random.nextBoolean()) {
        frame[random.nextInt(frame.length)] ^= (byte) (1 << random.nextInt(8));
      }
      int room = Math.max(0, length - 5 + random.nextInt(50));
      String expected = outcome(Zstd.decompressor(READING), frame, room);
      assertThat(outcome(kept, frame, room)).as("round %d", round).isEqualTo(expected);
      refused += expected.contains("Exception") ? 1 : 0;
    }
    assertThat(refused).isBetween(200, 1800);
  }

  /** The content in hexadecimal, or the error. */
  private static String outcome(Decompressor decompressor, byte[] input, int room) {
    byte[] out = new byte[MARGIN + room + MARGIN];
    try {
      int length = decompressor.decompress(input, 0, input.length, out, MARGIN, room);
      return HexFormat.of().formatHex(out, MARGIN, MARGIN + length);
    } catch (LzfaException e) {
      return e.toString();
    } finally {
      assertThat(Arrays.copyOf(out, MARGIN)).containsOnly(0);
      assertThat(Arrays.copyOfRange(out, MARGIN + room, out.length)).containsOnly(0);
    }
  }
}
