package io.lzfa.bench.targets;

import static io.lzfa.bench.report.Scorecard.NO_TARGET;

import io.lzfa.bench.measure.Codec;
import io.lzfa.bench.measure.Family;
import io.lzfa.bench.report.Figures;
import io.lzfa.bench.report.Scorecard;
import io.lzfa.bench.report.Table;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import io.lzfa.corpus.SimilarLines;
import io.lzfa.corpus.WorstCase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generated inputs on which an encoder may be far slower, or far larger, than on ordinary ones. */
final class WorstCaseTargets {
  private static final int BYTES_PER_LINE = 10;

  private WorstCaseTargets() {}

  static Corpus corpus(int bytes) {
    return new Corpus(
        "the worst cases",
        Stream.of(WorstCase.values())
            .map(
                kind ->
                    new CorpusFile(
                        kind.label(), bytes, () -> new ByteArrayInputStream(kind.generate(bytes))))
            .toList());
  }

  static Scorecard speeds(TargetPlan plan, Stopwatch stopwatch, List<Corpus> corpora)
      throws IOException {
    List<CorpusFile> files = new ArrayList<>(corpus(plan.worstBytes).files());
    CorpusFile prose =
        corpora.stream()
            .flatMap(corpus -> corpus.files().stream())
            .filter(file -> file.name().equals("dickens"))
            .findFirst()
            .orElse(BuiltInCorpus.text());
    files.add(0, prose.cut(plan.worstBytes));
    List<byte[]> texts = new ArrayList<>();
    for (CorpusFile file : files) {
      texts.add(file.read());
    }
    Scorecard card =
        new Scorecard(
            "Worst cases",
            "The encoding speed on %s of each, over that on as much of %s; medians of %s rounds."
                .formatted(Figures.size(plan.worstBytes), prose.name(), plan.rounds));
    List<Integer> all = IntStream.range(0, files.size()).boxed().toList();
    List<String> header =
        Stream.concat(Stream.of("Codec"), files.stream().skip(1).map(CorpusFile::name)).toList();
    Table table = card.table("Each case", 1, header);
    for (Codec codec : plan.defaultLevel()) {
      byte[][] outputs = new byte[files.size()][];
      Stopwatch.Times<Integer> times =
          stopwatch.time(all, i -> outputs[i] = codec.encode(texts.get(i)));
      double[] ratios = new double[files.size()];
      table.row(codec.name());
      for (int i = 1; i < files.size(); i++) {
        String what = files.get(i).name() + " through " + codec.name();
        codec.decoder().verify(outputs[i], texts.get(i), what);
        ratios[i] = (texts.get(i).length / times.of(i)) / (texts.get(0).length / times.of(0));
        table.cell(Figures.times(ratios[i]));
      }
      int slowest = all.stream().skip(1).min(Comparator.comparing(i -> ratios[i])).orElseThrow();
      String what = codec.name() + ", slowest case";
      card.atLeast(files.get(slowest).name(), what, ratios[slowest], leastSpeed(codec));
      int random = header.indexOf(WorstCase.RANDOM.label());
      double growth = outputs[random].length - plan.worstBytes;
      card.atMost(
          "random", codec.name() + ", bytes added", growth, growth(codec, texts.get(random)));
    }
    return card;
  }

  private static double leastSpeed(Codec codec) {
    if (codec.equals(Family.LZFA.level(6))) {
      return 0.5;
    }
    return codec.family() == Family.LZFA_GZIP ? 1.0 / 3 : NO_TARGET;
  }

  private static double growth(Codec codec, byte[] random) throws IOException {
    return codec.family() == Family.LZFA_GZIP
        ? Family.GZIP.level(6).encode(random).length - random.length
        : NO_TARGET;
  }

  static Scorecard cliffs(TargetPlan plan) throws IOException {
    Scorecard card =
        new Scorecard("Cliffs", "The size of each lzfa level over its peer's, on regular inputs.");
    List<CorpusFile> files = new ArrayList<>();
    for (SimilarLines kind : SimilarLines.values()) {
      files.add(CorpusFile.of(kind.label(), kind.generate(plan.worstBytes / BYTES_PER_LINE)));
    }
    WorstCase fibonacci = WorstCase.FIBONACCI;
    files.add(CorpusFile.of(fibonacci.label(), fibonacci.generate(plan.worstBytes)));
    for (CorpusFile file : files) {
      byte[] text = file.read();
      for (Target target : Target.sizesOfLzfa()) {
        Codec ours = target.level();
        Codec peer = target.peer().writer();
        if (plan.includes(ours)) {
          byte[] output = ours.encode(text);
          ours.decoder().verify(output, text, file.name() + " through " + ours.name());
          int peerSize = peer.encode(text).length;
          String what =
              "%s to %s, %s to %s bytes"
                  .formatted(
                      ours.name(),
                      peer.name(),
                      Figures.count(output.length),
                      Figures.count(peerSize));
          card.atMost(file.name(), what, (double) output.length / peerSize, 2);
        }
      }
    }
    return card;
  }
}
