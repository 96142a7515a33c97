package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;

class ZstdShimTest {
  private static final String NAME = "lzfa-zstd";
  private static final byte[] CONTENT = Samples.text(20_000, 1);

  private final CompressorStreamFactory factory = new CompressorStreamFactory();

  @Test
  void writesWhatTheLibraryDoes() throws IOException {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    try (OutputStream out = factory.createCompressorOutputStream(NAME, frame)) {
      out.write(CONTENT);
    }
    assertThat(frame.toByteArray()).isEqualTo(Zstd.compress(CONTENT));
  }

  @Test
  void readsOneFrameOrAll() throws IOException {
    byte[] frame = Peers.compress(CONTENT, 3);
    InputStream source = new ByteArrayInputStream(Samples.concat(frame, frame, frame));
    assertThat(factory.createCompressorInputStream(NAME, source).readAllBytes()).isEqualTo(CONTENT);
    assertThat(factory.createCompressorInputStream(NAME, source, true).readAllBytes())
        .isEqualTo(Samples.concat(CONTENT, CONTENT));
  }

  @Test
  void tooLargeAWindowIsTheFactorysOwnError() {
    InputStream source = new ByteArrayInputStream(FrameCornersTest.hex("M 00a0 09000061"));
    assertThatThrownBy(() -> factory.createCompressorInputStream(NAME, source).read())
        .isInstanceOf(MemoryLimitException.class);
  }
}
