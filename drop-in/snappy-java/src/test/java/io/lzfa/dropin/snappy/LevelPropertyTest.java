package io.lzfa.dropin.snappy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.dropin.kit.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyFramedOutputStream;
import org.xerial.snappy.SnappyOutputStream;

class LevelPropertyTest {
  private static final String PROPERTY = "lzfa.snappy.level";
  private static final byte[] CONTENT = Samples.text(2, 100_000);

  @AfterEach
  void clearProperty() {
    System.clearProperty(PROPERTY);
  }

  private static byte[] streamed(boolean framed) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    try (OutputStream out =
        framed ? new SnappyFramedOutputStream(sink) : new SnappyOutputStream(sink)) {
      out.write(CONTENT);
    }
    return sink.toByteArray();
  }

  @Test
  void aThoroughLevelWritesLessAndTheNativeJarReadsIt() throws Exception {
    List<byte[]> fast = List.of(Snappy.compress(CONTENT), streamed(false), streamed(true));
    System.setProperty(PROPERTY, "6");
    List<byte[]> thorough = List.of(Snappy.compress(CONTENT), streamed(false), streamed(true));
    for (int i = 0; i < 3; i++) {
      assertThat(thorough.get(i).length).isLessThan(fast.get(i).length * 9 / 10);
      ByteArrayOutputStream restored = new ByteArrayOutputStream();
      Fixtures.nativeSide().call(StreamCalls.class, "read", 1, i == 2, thorough.get(i), restored);
      assertThat(restored.toByteArray()).isEqualTo(CONTENT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "10", "best"})
  void aBadLevelIsNamedAndStopsOnlyWriting(String value) throws IOException {
    byte[] block = Snappy.compress(CONTENT);
    System.setProperty(PROPERTY, value);
    assertThatThrownBy(() -> Snappy.compress(CONTENT))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll(PROPERTY, value);
    assertThat(Snappy.uncompress(block)).isEqualTo(CONTENT);
  }
}
