package io.lzfa.format.deflate.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.format.deflate.spec.FileLabel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DeflateContainerTest {
  @Test
  void gzipsLengthWrapsPastFourGibibytes() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DeflateContainer container =
        new DeflateContainer(out, Envelope.GZIP, Envelope.GZIP.header(6, FileLabel.NONE));
    byte[] mebibyte = new byte[1 << 20];
    for (int i = 0; i < 4096; i++) {
      container.content(mebibyte, 0, mebibyte.length);
    }
    container.content(mebibyte, 0, 0x0102);
    container.finish(false);
    assertThat(out.toByteArray()).endsWith(2, 1, 0, 0);
  }
}
