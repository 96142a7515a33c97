package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.COUNT;

import io.lzfa.bench.codec.Build;
import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Decoder;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.codec.Tool;
import io.lzfa.bench.result.Sheet;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Has other people's decoders restore each file from each of our levels. Nothing is timed. */
final class Restoration {
  private Restoration() {}

  static void check(Bench bench, List<Corpus> corpora) throws IOException {
    List<Corpus> all = new ArrayList<>(corpora.stream().map(bench.plan::cut).toList());
    all.add(0, WorstCases.corpus(bench.plan.worstBytes));
    String note = "Bytes of each corpus, whose files all came back whole from each decoder.";
    Sheet sheet = bench.add(Sheet.of("Restored", "", note, "Level", "Decoders"));
    try (Parallel threads = Parallel.onAllCores()) {
      for (Family format : bench.plan.ourFormats()) {
        List<Decoder> decoders =
            decodersOf(bench, format).stream().filter(d -> bench.has(d.tool())).toList();
        String names = decoders.stream().map(Decoder::name).collect(Collectors.joining(", "));
        for (Corpus corpus : all) {
          bench.step("restoring " + corpus.name() + " from " + format.format());
          for (Codec codec : bench.plan.everyLevel(format)) {
            List<Long> sizes = threads.map(corpus.files(), f -> restore(f, codec, decoders));
            double total = sizes.stream().mapToDouble(Long::doubleValue).sum();
            sheet.row(codec.name(), names).add(corpus.name(), COUNT, total);
          }
        }
      }
    }
  }

  private static long restore(CorpusFile file, Codec codec, List<Decoder> decoders)
      throws IOException {
    byte[] text = file.read();
    byte[] compressed = codec.encode(text);
    for (Decoder decoder : decoders) {
      decoder.verify(compressed, text, file.name() + " through " + codec.name());
    }
    return compressed.length;
  }

  private static List<Decoder> decodersOf(Bench bench, Family format) throws IOException {
    return switch (format) {
      case LZFA_GZIP ->
          List.of(
              Decoder.JDK,
              Decoder.COMMONS_GZIP,
              Decoder.command("gzip", Tool.GZIP),
              Decoder.command("libdeflate", Tool.LIBDEFLATE),
              Decoder.LZFA_GZIP);
      case LZFA_ZSTD ->
          List.of(
              Decoder.command("zstd", Tool.ZSTD),
              Decoder.ZSTD_JNI,
              Decoder.AIRCOMPRESSOR,
              Decoder.LZFA_ZSTD);
      case LZFA_BROTLI ->
          List.of(
              Decoder.command("brotli", Tool.BROTLI),
              Decoder.BROTLI4J,
              Decoder.BROTLI_DEC,
              Decoder.LZFA_BROTLI);
      case LZFA_SNAPPY -> List.of(Decoder.SNAPPY_JAVA, Decoder.COMMONS_SNAPPY, Decoder.LZFA_SNAPPY);
      default -> {
        if (bench.plan.baseline == null) {
          bench.omit(Baseline.ABSENCE);
          yield List.of(Decoder.LZFA);
        }
        yield List.of(Build.of(bench.plan.baseline).decoder(format, Build.Call.ONCE), Decoder.LZFA);
      }
    };
  }
}
