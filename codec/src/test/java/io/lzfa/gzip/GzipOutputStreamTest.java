package io.lzfa.gzip;

import io.lzfa.OutputContract;
import io.lzfa.format.deflate.write.DeflateFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;

class GzipOutputStreamTest extends OutputContract {
  @Override
  protected Stream open(OutputStream sink, int threads, boolean backgroundWrites) {
    GzipOptions options =
        GzipOptions.level(1).withThreads(threads).withBackgroundWrites(backgroundWrites);
    GzipOutputStream out = new GzipOutputStream(sink, options);
    return new Stream(out, out::finish, out::abort, out::progress);
  }

  @Override
  protected int chunkSize() {
    return DeflateFormat.CHUNK_SIZE;
  }

  @Override
  protected InputStream decoder(InputStream compressed) throws IOException {
    return new GZIPInputStream(compressed);
  }
}
