package io.lzfa.entropy.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.entropy.MalformedDataException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BinaryCoderTest {
  @Test
  void bitsComeBackAndCostTheirInformation() throws MalformedDataException {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int[] probabilities = new int[random.nextInt(2000)];
      int[] bits = new int[probabilities.length];
      BinaryEncoder encoder = new BinaryEncoder();
      double information = 0;
      for (int i = 0; i < bits.length; i++) {
        int p = random.nextBoolean() ? 1 + random.nextInt(65535) : 1 + 65534 * random.nextInt(2);
        probabilities[i] = p;
        // Every other trial defies the probabilities.
        bits[i] = random.nextInt(65536) < (trial % 2 == 0 ? p : 32768) ? 1 : 0;
        information -= Math.log((bits[i] == 1 ? p : 65536 - p) / 65536.0) / Math.log(2);
        encoder.code(bits[i], p);
      }
      int length = encoder.finish();
      assertThat((double) length).isLessThan(1.01 * information / 8 + 3);

      BinaryDecoder decoder = new BinaryDecoder(encoder.bytes(), 0, length);
      assertThat(Arrays.stream(probabilities).map(p -> decoder.code(0, p)).toArray())
          .isEqualTo(bits);
      decoder.finish();
    }
  }

  @Test
  void aCodeWithAByteToSpareIsRefused() {
    BinaryEncoder encoder = new BinaryEncoder();
    encoder.codeRaw(0x12345, 21);
    int length = encoder.finish();
    BinaryDecoder decoder = new BinaryDecoder(encoder.bytes(), 0, length + 1);
    assertThat(decoder.codeRaw(0, 21)).isEqualTo(0x12345);
    assertThatThrownBy(decoder::finish).isInstanceOf(MalformedDataException.class);
  }

  @Test
  void theMixerRestoresValuesEvenIfAllContextsCollide() throws MalformedDataException {
    int[] contexts = new Random(2).ints(5000).toArray();
    int[] values = new Random(3).ints(5000, 0, 16).toArray();
    BinaryEncoder encoder = new BinaryEncoder();
    mix(encoder, 1, values, contexts);
    int length = encoder.finish();
    BinaryDecoder decoder = new BinaryDecoder(encoder.bytes(), 0, length);
    assertThat(mix(decoder, 1, new int[values.length], contexts)).isEqualTo(values);
    decoder.finish();
  }

  @Test
  void theMixerFindsTheOneContextThatTells() {
    int[] contexts = new Random(4).ints(20_000).toArray();
    int[] values = Arrays.stream(contexts).map(context -> 7 * (context >>> 8) & 15).toArray();
    BinaryEncoder encoder = new BinaryEncoder();
    mix(encoder, 12, values, contexts);
    int length = encoder.finish();
    assertThat(length).as("a twentieth of the raw size").isLessThan(values.length / 2 / 20);
    assertThat(mix(new BinaryDecoder(encoder.bytes(), 0, length), 12, new int[20_000], contexts))
        .isEqualTo(values);
  }

  /** Codes each value under the four lowest nibbles of its context. */
  private static int[] mix(BinaryCoder coder, int slotBits, int[] values, int[] contexts) {
    MixingCoder mixer = new MixingCoder(slotBits, 2);
    return IntStream.range(0, values.length)
        .map(
            i -> {
              int c = contexts[i];
              return mixer.code(
                  coder, values[i], 4, i % 2, c & 15, c >> 4 & 15, c >> 8 & 15, c >> 12 & 15);
            })
        .toArray();
  }
}
