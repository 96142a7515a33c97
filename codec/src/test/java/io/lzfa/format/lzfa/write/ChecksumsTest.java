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
      CRC32C whole = new CRC32C();
      whole.update(bytes, 0, end);
      assertThat(
              Checksums.join(Checksums.of(bytes, 0, cut), Checksums.of(bytes, cut, end), end - cut))
          .isEqualTo((int) whole.getValue());
    }
  }
}
