package io.lzfa.brotli;

import io.lzfa.OutputContract;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

class BrotliOutputStreamTest extends OutputContract {
  private static final BrotliOptions OPTIONS = BrotliOptions.level(2).withWindow(1 << 16);

  @Override
  protected Stream open(OutputStream sink, int threads, boolean backgroundWrites) {
    BrotliOutputStream out =
        new BrotliOutputStream(
            sink, OPTIONS.withThreads(threads).withBackgroundWrites(backgroundWrites));
    return new Stream(out, out::finish, out::abort, out::progress);
  }

  @Override
  protected int chunkSize() {
    return OPTIONS.format().chunkSize();
  }

  @Override
  protected InputStream decoder(InputStream compressed) throws IOException {
    return new NativeStream(compressed.readAllBytes());
  }
}
