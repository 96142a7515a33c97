package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.NO_TARGET;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.timing.Times;
import io.lzfa.corpus.Corpus;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdInputStream;
import io.lzfa.zstd.ZstdOptions;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;

/** What more threads gain in reading a seekable Zstandard file. */
final class SeekableFrames {
  private static final List<Integer> FRAME_SIZES = List.of(1 << 20, 8 << 20);

  private SeekableFrames() {}

  static void measure(Bench bench, Corpus corpus) throws IOException {
    String note = "A stream's speed over that with the first number of threads, at zstd's level 3.";
    Sheet sheet =
        bench.add(Sheet.of("Seekable frames", corpus.name(), note, "Input", "Frame", "Threads"));
    List<Integer> counts = bench.plan.threads;
    for (int bytes : bench.plan.longBytes) {
      byte[] text = corpus.blend(bytes);
      for (int frameSize : FRAME_SIZES) {
        bench.step("seekable frames of " + Numbers.size(frameSize));
        ZstdOptions options = ZstdOptions.defaults().withZstdLevel(3).withChunkSize(frameSize);
        byte[] file = Zstd.compress(text, options);
        for (int threads : counts) {
          if (!Arrays.equals(read(file, threads, InputStream::readAllBytes), text)) {
            throw new IOException("the round trip of seekable frames failed");
          }
        }
        bench.timer.warmUp(counts, threads -> read(file, threads, IOUtils::consume));
        Times<Integer> times =
            bench.timer.time(counts, threads -> read(file, threads, IOUtils::consume));
        for (int threads : counts) {
          double least = counts.get(0) == 1 && threads == 2 ? 1.6 : NO_TARGET;
          sheet
              .row(Numbers.size(bytes), Numbers.size(frameSize), Integer.toString(threads))
              .speed("MB/s", bytes, times.seconds(threads))
              .add("Reading", TIMES, times.speedOver(threads, counts.get(0)), least);
        }
      }
    }
  }

  private static <T> T read(byte[] file, int threads, IOFunction<InputStream, T> reader)
      throws IOException {
    ZstdReadOptions options = ZstdReadOptions.defaults().withThreads(threads);
    try (InputStream in = new ZstdInputStream(new ByteArrayInputStream(file), options)) {
      return reader.apply(in);
    }
  }
}
