package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lzfa.compress.LzfaCompressorOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LzfaOutputStreamTest extends OutputContract {
  private static final LzfaOptions OPTIONS = LzfaOptions.level(1).withChunkSize(8000);

  @Override
  protected Stream open(OutputStream sink, int threads, boolean backgroundWrites) {
    LzfaOutputStream out =
        new LzfaOutputStream(
            sink, OPTIONS.withThreads(threads).withBackgroundWrites(backgroundWrites));
    return new Stream(out, out::finish, out::abort, out::progress);
  }

  @Override
  protected int chunkSize() {
    return OPTIONS.chunkSize();
  }

  @Override
  protected InputStream decoder(InputStream compressed) {
    return new LzfaInputStream(compressed);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void closingASmallStreamAsksForASmallWindow(int threads) throws IOException {
    byte[] file = Lzfa.compress(Samples.text(3000, 1), LzfaOptions.defaults().withThreads(threads));
    assertThat(Lzfa.info(Samples.channel(file)).window()).isEqualTo(4096);
  }

  @Test
  void theShimFinishesFlushesAndClosesAsTheStreamDoes() throws IOException {
    byte[] content = Samples.text(20_000, 1);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    LzfaCompressorOutputStream shim = new LzfaCompressorOutputStream(file, OPTIONS);
    shim.write(content);
    shim.finish();
    assertThat(file.toByteArray()).isEqualTo(Lzfa.compress(content, OPTIONS));
    shim.close();
    shim.close();
    shim.flush();
    assertThatIOException().isThrownBy(() -> shim.write(1)).withMessageContaining("closed");
    assertThat(file.toByteArray()).isEqualTo(Lzfa.compress(content, OPTIONS));
  }
}
