package io.lzfa.snappy;

import io.lzfa.OutputContract;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

class SnappyOutputStreamTest extends OutputContract {
  @Override
  protected Stream open(OutputStream sink, int threads, boolean backgroundWrites) {
    SnappyOutputStream out =
        new SnappyOutputStream(
            sink,
            SnappyOptions.defaults().withThreads(threads).withBackgroundWrites(backgroundWrites));
    return new Stream(out, out::finish, out::abort, out::progress);
  }

  @Override
  protected int chunkSize() {
    return 256 << 10;
  }

  @Override
  protected InputStream decoder(InputStream compressed) throws IOException {
    return new SnappyInputStream(compressed);
  }

  @Override
  protected boolean isBareBlocks() {
    return true;
  }
}
