package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.SIZE;

import io.lzfa.bench.pages.DropInLoader;
import io.lzfa.bench.pages.PageCodec;
import io.lzfa.bench.pages.Pages;
import io.lzfa.bench.pages.Program;
import io.lzfa.bench.pages.ZstdJniProgram;
import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.result.Sheet;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The size of the drop-in's levels over zstd-jni's, which restores them. Nothing is timed. */
final class PageSizes {
  private static final List<Integer> LEVELS = List.of(1, 3, 6, 9, 12, 15, 19, 22);
  private static final int BYTES_PER_FILE = 1 << 20;

  private PageSizes() {}

  static void measure(Bench bench, Corpus corpus) throws IOException {
    Plan plan = bench.plan;
    Corpus some = corpus.sample(plan.mostFiles(Integer.MAX_VALUE), Long.MAX_VALUE);
    Map<String, Pages> inputs = new LinkedHashMap<>();
    for (int size : PageJob.SIZES.subList(1, PageJob.SIZES.size())) {
      inputs.put(
          Numbers.size(size),
          new Pages(Pages.cut(some, size, plan.bytesPerFile(BYTES_PER_FILE)), false));
    }
    List<byte[]> files = new ArrayList<>();
    for (CorpusFile file : plan.cut(corpus).files()) {
      files.add(file.read());
    }
    inputs.put("Files", new Pages(files, false));

    Program ours = DropInLoader.zstdJni();
    String name = plan.cut(corpus).name();
    String note = "The drop-in's size over zstd-jni's, through a kept context.";
    Sheet sheet = bench.add(Sheet.of("Sizes of zstd's levels", name, note, "Level"));
    try (Parallel threads = Parallel.onAllCores()) {
      for (int level : plan.levels.isEmpty() ? LEVELS : plan.levels) {
        bench.step("sizes of level " + level + " on " + name);
        List<Double> ratios =
            threads.map(List.copyOf(inputs.values()), pages -> ratio(ours, level, pages));
        int i = 0;
        for (String column : inputs.keySet()) {
          sheet.row(Integer.toString(level)).add(column, SIZE, ratios.get(i++), PageJob.MOST_SIZE);
        }
      }
    }
  }

  private static double ratio(Program dropIn, int level, Pages pages) throws IOException {
    try (PageCodec ours = dropIn.open(Program.Way.KEPT, level, new byte[0]);
        PageCodec peer = new ZstdJniProgram().open(Program.Way.KEPT, level, new byte[0])) {
      Pages.Frames frames = pages.new Frames();
      frames.write(ours);
      frames.readBy(peer).verified("the drop-in's level " + level);
      double size = (double) frames.bytes();
      frames.write(peer);
      return size / frames.bytes();
    }
  }
}
