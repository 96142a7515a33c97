package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.Samples;
import io.lzfa.compress.LzfaCompressorInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;

class ZstdShimTest {
  private static final String NAME = "lzfa-zstd";
  private static final byte[] CONTENT = Samples.text(20_000, 1);

  /** As pzstd puts before each frame. */
  private static final byte[] SKIPPABLE = HexFormat.of().parseHex("502a4d180400000001020304");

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
  void readsEveryFrameAsTheFactorysOwnReaderDoes() throws IOException {
    byte[] frame = Peers.compress(CONTENT, 3);
    byte[] file = Samples.concat(SKIPPABLE, frame, SKIPPABLE, frame);
    for (String name : List.of("zstd", NAME)) {
      for (boolean untilEof : new boolean[] {false, true}) {
        InputStream source = new ByteArrayInputStream(file);
        assertThat(factory.createCompressorInputStream(name, source, untilEof).readAllBytes())
            .isEqualTo(Samples.concat(CONTENT, CONTENT));
      }
    }
  }

  @Test
  void detectionOpensItWithOurReader() throws IOException {
    byte[] frame = Peers.compress(CONTENT, 3);
    for (byte[] start : List.of(new byte[0], SKIPPABLE)) {
      InputStream source = new ByteArrayInputStream(Samples.concat(start, frame, frame));
      InputStream in = LzfaCompressorInputStream.detectAndOpen(source);
      assertThat(in).isInstanceOf(LzfaCompressorInputStream.class);
      assertThat(in.readAllBytes()).isEqualTo(Samples.concat(CONTENT, CONTENT));
    }
  }

  @Test
  void tooLargeAWindowIsTheFactorysOwnError() {
    InputStream source = new ByteArrayInputStream(FrameCornersTest.hex("M 00a0 09000061"));
    assertThatThrownBy(() -> factory.createCompressorInputStream(NAME, source).read())
        .isInstanceOf(MemoryLimitException.class);
  }
}
