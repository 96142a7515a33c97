package io.lzfa.format.lzfa.spec;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MarkerTest {
  @Test
  void theChosenMaskIsTheLeastThatHidesEveryMarker() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      byte[] payload = Samples.random(4 + random.nextInt(200), round);
      for (int mask = 0; mask < 20; mask++) {
        plant(payload, random.nextInt(payload.length - 3), mask);
      }
      int least = 0;
      while (!Samples.chunkStarts(masked(payload, least)).isEmpty()) {
        least++;
      }
      assertThat(Marker.freeMask(payload, payload.length)).isEqualTo(least);
    }
  }

  @Test
  void aPayloadBuiltToDefeatEveryMaskStillGetsOne() {
    byte[] payload = new byte[1 << 20];
    for (int mask = 0; mask < payload.length / 4; mask++) {
      plant(payload, 4 * mask, mask);
    }
    int mask = Marker.freeMask(payload, payload.length);
    assertThat(mask).isBetween(payload.length / 4, payload.length);
    assertThat(Samples.chunkStarts(masked(payload, mask))).isEmpty();
  }

  @Test
  void noFieldHasATopBit() {
    FieldWriter fields = new FieldWriter();
    fields.number(Long.MAX_VALUE);
    fields.word(Marker.WORD);
    fields.word(-1);
    for (byte value : fields.toByteArray()) {
      assertThat(value).isNotNegative();
    }
  }

  /** Puts there what {@code mask} turns into the marker. */
  private static void plant(byte[] payload, int position, int mask) {
    for (int i = 0; i < Marker.LENGTH; i++) {
      payload[position + i] = (byte) (Marker.byteAt(i) ^ (mask >>> 8 * ((position + i) % 4)));
    }
  }

  private static byte[] masked(byte[] payload, int mask) {
    byte[] masked = payload.clone();
    Marker.applyMask(masked, 0, masked.length, mask);
    return masked;
  }
}
