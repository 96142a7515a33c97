package io.lzfa.dropin.snappy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.dropin.kit.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xerial.snappy.SnappyInputStream;
import org.xerial.snappy.SnappyOutputStream;

/** Where snappy-java goes on past damage, this jar does not. */
class DamagedStreamTest {
  /** The first place is in an appended stream's header, and the second in its block. */
  @ParameterizedTest
  @ValueSource(ints = {5, 20})
  void readingOnFailsAgain(int place) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out = new SnappyOutputStream(sink)) {
      out.write(Fixtures.TEXT);
    }
    byte[] whole = sink.toByteArray();
    byte[] damaged = whole.clone();
    damaged[place] ^= 1;
    try (InputStream in =
        new SnappyInputStream(new ByteArrayInputStream(Samples.join(whole, damaged, whole)))) {
      assertThat(in.readNBytes(Fixtures.TEXT.length)).isEqualTo(Fixtures.TEXT);
      assertThatThrownBy(in::read).isInstanceOf(IOException.class);
      assertThatThrownBy(in::read).isInstanceOf(IOException.class);
    }
  }
}
