package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.NO_TARGET;
import static io.lzfa.bench.result.Figure.Unit.COUNT;
import static io.lzfa.bench.result.Figure.Unit.SIZE;
import static io.lzfa.bench.result.Figure.Unit.TIMES;

import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Numbers;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.suite.Tally.Reading;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.CorpusFile;
import io.lzfa.corpus.SimilarLines;
import io.lzfa.corpus.WorstCase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Generated inputs on which an encoder may be far slower, or far larger, than on ordinary ones. */
final class WorstCases {
  private static final int BYTES_PER_LINE = 10;
  private static final String OVER_TEXT = "Writing";

  private WorstCases() {}

  static Corpus corpus(int bytes) {
    return new Corpus(
        "the worst cases",
        Stream.of(WorstCase.values())
            .map(k -> CorpusFile.of(k.label(), k.generate(bytes)))
            .toList());
  }

  static void speeds(Bench bench, List<Corpus> corpora) throws IOException {
    int bytes = bench.plan.worstBytes;
    CorpusFile text = reference(bench.plan, corpora).cut(bytes);
    List<CorpusFile> files = new ArrayList<>(corpus(bytes).files());
    files.add(0, text);
    bench.warmUpFormats();
    bench.step("worst cases");
    List<Codec> codecs = bench.plan.defaultLevel();
    Tally tally =
        new Tally(bench.timer, codecs, codecs.stream().map(Reading::of).toList())
            .measure(new Corpus("the worst cases", files));

    String note = "Writing is the speed on each case over that on the text.";
    String input = Numbers.size(bytes) + " beside " + text.name();
    Sheet sheet =
        bench.add(
            Sheet.of("Worst cases", input, note, "Level", "Input")
                .as(Sheet.Shape.BY_NAME, OVER_TEXT));
    int random =
        files.stream().map(CorpusFile::name).toList().lastIndexOf(WorstCase.RANDOM.label());
    double zlib = Family.GZIP.level(6).encode(files.get(random).read()).length;
    for (Codec codec : codecs) {
      boolean gzip = codec.family() == Family.LZFA_GZIP;
      double least = gzip ? 1.0 / 3 : codec.equals(Codec.DEFAULT) ? 0.5 : NO_TARGET;
      double usual = text.size() / tally.writing().part(0).seconds(codec);
      for (int i = 1; i < files.size(); i++) {
        sheet
            .row(codec.name(), files.get(i).name())
            .add("Bytes", COUNT, tally.size(codec, i), gzip && i == random ? zlib : NO_TARGET)
            .add(OVER_TEXT, TIMES, bytes / tally.writing().part(i).seconds(codec) / usual, least)
            .speed("Reading, MB/s", bytes, tally.reading().part(i).seconds(Reading.of(codec)));
      }
    }
  }

  private static CorpusFile reference(Plan plan, List<Corpus> corpora) throws IOException {
    String name = Objects.requireNonNullElse(plan.reference, "dickens");
    Optional<CorpusFile> found =
        corpora.stream()
            .flatMap(corpus -> corpus.files().stream())
            .filter(file -> file.name().equals(name))
            .findFirst();
    if (found.isEmpty() && plan.reference != null) {
      throw new IOException(corpora.get(0).name() + " has no file " + name + " with data");
    }
    return found.orElse(BuiltInCorpus.text());
  }

  static void cliffs(Bench bench) throws IOException {
    bench.step("cliffs");
    int bytes = bench.plan.worstBytes;
    List<CorpusFile> files = new ArrayList<>();
    for (SimilarLines kind : SimilarLines.values()) {
      files.add(CorpusFile.of(kind.label(), kind.generate(bytes / BYTES_PER_LINE)));
    }
    files.add(CorpusFile.of(WorstCase.FIBONACCI.label(), WorstCase.FIBONACCI.generate(bytes)));
    String note = "The size of each lzfa level over its peer's, on regular inputs.";
    Sheet sheet = bench.add(Sheet.of("Cliffs", Numbers.size(bytes), note, "Level", "Peer"));
    for (Target target : Target.ALL) {
      Codec ours = target.ours();
      if (ours.family() == Family.LZFA
          && !target.size().equals(Target.NONE)
          && bench.plan.includes(ours)) {
        for (CorpusFile file : files) {
          byte[] text = file.read();
          byte[] output = ours.encode(text);
          ours.decoder().verify(output, text, file.name() + " through " + ours.name());
          double ratio = (double) output.length / target.peer().encode(text).length;
          sheet.row(ours.name(), target.peer().name()).add(file.name(), SIZE, ratio, 2);
        }
      }
    }
  }
}
