package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lzfa.OutputContract;
import io.lzfa.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

class ZstdOutputStreamTest extends OutputContract {
  private static final ZstdOptions FAST = ZstdOptions.level(1);

  @Override
  protected Stream open(OutputStream sink, int threads, boolean backgroundWrites) {
    ZstdOutputStream out =
        new ZstdOutputStream(
            sink, FAST.withThreads(threads).withBackgroundWrites(backgroundWrites));
    return new Stream(out, out::finish, out::abort, out::progress);
  }

  @Override
  protected int chunkSize() {
    return FAST.format().chunkSize();
  }

  @Override
  protected InputStream decoder(InputStream compressed) {
    return new ZstdInputStream(compressed);
  }

  @Test
  void failsOnMoreContentThanWasStated() throws IOException {
    OutputStream out =
        new ZstdOutputStream(OutputStream.nullOutputStream(), FAST.withContentSize(10));
    out.write(new byte[11]);
    assertThatIOException()
        .isThrownBy(out::close)
        .withMessage("the content is longer than its stated 10 bytes");
  }

  @Test
  void failsOnLessContentThanWasStatedAndLeavesNoValidFrame() throws IOException {
    for (int length : new int[] {0, 9}) {
      ByteArrayOutputStream sink = new ByteArrayOutputStream();
      OutputStream out = new ZstdOutputStream(sink, FAST.withContentSize(10).withChecksum(false));
      out.write(Samples.random(length, 1));
      assertThatIOException()
          .isThrownBy(out::close)
          .withMessage("the content has " + length + " bytes, not its stated 10 bytes");
      assertThatIOException().isThrownBy(() -> Zstd.decompress(sink.toByteArray()));
    }
  }

  @Test
  void aShortStreamIsTheSameAsAnArray() throws IOException {
    byte[] content = Samples.text(70_000, 1);
    for (int level : new int[] {1, 6}) {
      ByteArrayOutputStream sink = new ByteArrayOutputStream();
      try (OutputStream out = new ZstdOutputStream(sink, ZstdOptions.level(level))) {
        out.write(content);
      }
      assertThat(sink.toByteArray()).isEqualTo(Zstd.compress(content, ZstdOptions.level(level)));
    }
  }
}
