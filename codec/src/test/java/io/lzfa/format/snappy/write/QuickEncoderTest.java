package io.lzfa.format.snappy.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.xerial.snappy.Snappy;

class QuickEncoderTest {
  /** Few letters, zero among them, make matches that run on into the padding after the text. */
  @Test
  void aUsedEncoderWritesWhatANewOneDoesAndTheNativeReaderRestoresIt() throws IOException {
    Random random = new Random(1);
    QuickEncoder used = new QuickEncoder();
    for (int trial = 0; trial < 3000; trial++) {
      int length = trial % 100 == 0 ? (1 << 16) - 10 + random.nextInt(30) : random.nextInt(200);
      byte[] text = new byte[length];
      int letters = 2 + random.nextInt(6);
      for (int at = 0, zeros = random.nextInt(24); at < length - zeros; at++) {
        text[at] = (byte) random.nextInt(letters);
      }
      byte[] block = encode(used, text);
      assertThat(Arrays.mismatch(Snappy.uncompress(block), text)).as("%s", trial).isEqualTo(-1);
      assertThat(Arrays.mismatch(encode(new QuickEncoder(), text), block)).isEqualTo(-1);
    }
  }

  private static byte[] encode(QuickEncoder encoder, byte[] text) {
    byte[] out = new byte[(int) ElementWriter.maxLength(text.length) + ElementWriter.OVERSHOOT];
    int elements = ElementWriter.preamble(out, 0, text.length);
    return Arrays.copyOf(out, encoder.encode(text, 0, text.length, out, elements));
  }
}
