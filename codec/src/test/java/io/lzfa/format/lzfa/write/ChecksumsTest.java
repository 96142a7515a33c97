package io.lzfa.format.lzfa.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import java.util.Random;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;

class ChecksumsTest {
  @Test
  void joinedChecksumsEqualThatOfTheWhole() {
    byte[] bytes = Samples.random(2 << 20, 1);
    Random random = new Random(2);
    for (int trial = 0; trial < 500; trial++) {
      int cut = random.nextInt(1 << random.nextInt(21));
      int end = cut + random.nextInt(1 << random.nextInt(21));
      assertThat(Checksums.join(crc(bytes, 0, cut), crc(bytes, cut, end), end - cut))
          .isEqualTo(crc(bytes, 0, end));
    }
  }

  private static int crc(byte[] bytes, int from, int to) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, from, to - from);
    return (int) crc.getValue();
  }
}
