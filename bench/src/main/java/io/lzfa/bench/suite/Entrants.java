package io.lzfa.bench.suite;

import io.lzfa.bench.pages.Aircompressor;
import io.lzfa.bench.pages.DropInLoader;
import io.lzfa.bench.pages.PageCodec;
import io.lzfa.bench.pages.Program;
import io.lzfa.bench.pages.SnappyJavaProgram;
import io.lzfa.bench.pages.ZstdJniProgram;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.IOUtils;

/** The codecs of one job: the drop-in, the native library, and aircompressor where it can. */
record Entrants(PageJob job, List<PageCodec> writers, List<PageCodec> readers) {
  PageCodec ours() {
    return writers.get(0);
  }

  PageCodec peer() {
    return writers.get(1);
  }

  /** Opens fields that share one copy of each drop-in, and closes them all. */
  static final class Opener implements Closeable {
    private final Program zstd = DropInLoader.zstdJni();
    private final Program snappy = DropInLoader.snappyJava();
    private final List<PageCodec> opened = new ArrayList<>();

    Opener() throws IOException {}

    Entrants open(PageJob job) throws IOException {
      return open(job, new byte[0]);
    }

    Entrants open(PageJob job, byte[] dictionary) throws IOException {
      boolean isZstd = job.library() == PageJob.Library.ZSTD;
      Program ours = isZstd ? zstd : snappy;
      List<PageCodec> codecs = new ArrayList<>();
      for (Program program :
          List.of(ours, isZstd ? new ZstdJniProgram() : new SnappyJavaProgram())) {
        codecs.add(program.open(job.way(), job.level(), dictionary));
      }
      opened.addAll(codecs);
      if (isZstd ? dictionary.length == 0 : job.way() == Program.Way.KEPT) {
        codecs.add(isZstd ? Aircompressor.zstd(job.way()) : Aircompressor.snappyBlocks());
      }
      return new Entrants(job, job.hasDefaultLevel() ? codecs : codecs.subList(0, 2), codecs);
    }

    @Override
    public void close() throws IOException {
      IOUtils.close(opened.toArray(PageCodec[]::new));
    }
  }
}
