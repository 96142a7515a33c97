package io.lzfa.bench.targets;

import io.lzfa.bench.measure.Codec;
import io.lzfa.bench.measure.Decoder;
import io.lzfa.bench.measure.Family;
import io.lzfa.bench.measure.Tool;
import io.lzfa.bench.report.Figures;
import io.lzfa.bench.report.Scorecard;
import io.lzfa.bench.report.Table;
import io.lzfa.concurrent.Workers;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;

/** Has other people's decoders restore each file from each of our levels. Nothing is timed. */
final class Restoration {
  /** The slowest levels hold most of a gigabyte. */
  private static final long HEAP_PER_TASK = 1 << 30;

  private final TargetPlan plan;

  private record Task(CorpusFile file, Codec codec, List<Decoder> decoders) {
    long run() throws IOException {
      byte[] text = file.read();
      byte[] compressed = codec.encode(text);
      for (Decoder decoder : decoders) {
        decoder.verify(compressed, text, file.name() + " through " + codec.name());
      }
      return compressed.length;
    }
  }

  Restoration(TargetPlan plan) {
    this.plan = plan;
  }

  Scorecard check(Corpus corpus) throws IOException {
    Scorecard card =
        new Scorecard(
            "Restoring " + corpus.name(),
            "Each of the %s files was compressed once at each level, and came back whole from each decoder."
                .formatted(corpus.files().size()));
    List<Task> tasks = new ArrayList<>();
    for (Family family : Family.OURS) {
      List<Codec> codecs =
          plan.everyLevel().stream().filter(codec -> codec.family() == family).toList();
      List<Decoder> decoders = codecs.isEmpty() ? List.of() : installed(family, card);
      for (Codec codec : decoders.isEmpty() ? List.<Codec>of() : codecs) {
        corpus.files().forEach(file -> tasks.add(new Task(file, codec, decoders)));
      }
    }
    Map<Codec, Long> sizes = run(tasks);
    Table table = card.table("Restored", 2, List.of("Codec", "Decoders", "Bytes"));
    for (Codec codec : tasks.stream().map(Task::codec).distinct().toList()) {
      Task first =
          tasks.stream().filter(task -> task.codec.equals(codec)).findFirst().orElseThrow();
      String names = first.decoders.stream().map(Decoder::name).collect(Collectors.joining(", "));
      table.row(codec.name(), names, Figures.count(sizes.getOrDefault(codec, 0L)));
    }
    return card;
  }

  /** Runs the tasks on as many cores as the heap allows, and returns each codec's total size. */
  private static Map<Codec, Long> run(List<Task> tasks) throws IOException {
    Runtime runtime = Runtime.getRuntime();
    long fitting = Math.max(1, runtime.maxMemory() / HEAP_PER_TASK);
    ExecutorService pool =
        Executors.newFixedThreadPool((int) Math.min(runtime.availableProcessors(), fitting));
    try {
      List<Future<Long>> results = tasks.stream().map(task -> pool.submit(task::run)).toList();
      Map<Codec, Long> sizes = new HashMap<>();
      for (int i = 0; i < tasks.size(); i++) {
        sizes.merge(tasks.get(i).codec, results.get(i).get(), Long::sum);
      }
      return sizes;
    } catch (ExecutionException e) {
      throw Workers.rethrown(Objects.requireNonNull(e.getCause()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      pool.shutdownNow();
    }
  }

  private List<Decoder> installed(Family family, Scorecard card) throws IOException {
    List<Decoder> installed = new ArrayList<>();
    for (Decoder decoder : decodersOf(family, card)) {
      Tool tool = decoder.tool();
      if (tool == null || tool.isInstalled()) {
        installed.add(decoder);
      } else {
        card.note(tool.absence() + ".");
      }
    }
    return installed;
  }

  private List<Decoder> decodersOf(Family family, Scorecard card) throws IOException {
    return switch (family) {
      case LZFA_GZIP ->
          List.of(
              Decoder.JDK,
              Decoder.COMMONS_GZIP,
              Decoder.command("gzip", Tool.GZIP),
              Decoder.command("libdeflate", Tool.LIBDEFLATE));
      case LZFA_ZSTD ->
          List.of(
              Decoder.command("zstd", Tool.ZSTD),
              Decoder.ZSTD_JNI,
              Decoder.AIRCOMPRESSOR,
              Decoder.LZFA_ZSTD);
      case LZFA_BROTLI ->
          List.of(Decoder.command("brotli", Tool.BROTLI), Decoder.BROTLI4J, Decoder.BROTLI_DEC);
      default -> {
        if (plan.baseline == null) {
          card.note(Baseline.ABSENCE);
          yield List.of();
        }
        yield List.of(new Baseline(plan.baseline).decoder(), Decoder.LZFA);
      }
    };
  }
}
