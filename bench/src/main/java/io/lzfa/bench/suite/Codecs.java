package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.COUNT;
import static io.lzfa.bench.result.Figure.Unit.NUMBER;

import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.suite.Tally.Reading;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Size against speed: each format's levels among its peers, or the codecs that were asked for. */
final class Codecs {
  private static final int QUICK_LIMIT = 256 << 10;
  private static final int QUICK_FILES = 20;
  private static final String WRITING = "Writing, MB/s";
  private static final String READING = "Reading, MB/s";

  private Codecs() {}

  private static String peersOf(Family format) {
    return switch (format) {
      case LZFA_GZIP ->
          "gzip-1 gzip-6 gzip-9 libdeflate-1 libdeflate-6 libdeflate-9 libdeflate-12 zopfli";
      case LZFA_ZSTD -> "zstd-1 zstd-3 zstd-6 zstd-9 zstd-15 zstd-19 aircompressor";
      case LZFA_BROTLI -> "brotli-1 brotli-3 brotli-5 brotli-7 brotli-9 brotli-10 brotli-11";
      case LZFA_SNAPPY -> "snappy";
      default -> "xz-1 xz-3 xz-6 zstd-3 zstd-19 gzip-6 bzip2-9";
    };
  }

  static void measure(Bench bench, Corpus corpus) throws IOException {
    Plan plan = bench.plan;
    Corpus used = plan.cut(corpus, QUICK_FILES, QUICK_LIMIT);
    bench.warmUpFormats();
    if (!plan.codecs.isEmpty()) {
      compare(bench, "Codecs", plan.codecs.stream().map(Codec::named), used);
      return;
    }
    for (Family format : plan.ourFormats()) {
      Stream<Codec> peers = Stream.of(peersOf(format).split(" ")).map(Codec::named);
      Stream<Codec> all = Stream.concat(plan.everyLevel(format).stream(), peers);
      compare(bench, "Format " + format.format(), all, used);
    }
  }

  private static Reading reading(Codec codec) {
    return new Reading(codec, codec.ownDecoder());
  }

  private static void compare(Bench bench, String title, Stream<Codec> asked, Corpus corpus)
      throws IOException {
    bench.step(title + " on " + corpus.name());
    List<Codec> codecs = asked.distinct().filter(c -> bench.has(c.family().tool())).toList();
    Tally tally =
        new Tally(bench.timer, codecs, codecs.stream().map(Codecs::reading).toList())
            .measure(corpus);
    String note =
        "Each file on its own, on one thread. gzip, zstd, brotli, snappy, libdeflate and zopfli are native, and the JDK reads for the last two.";
    Sheet totals =
        bench.add(
            Sheet.of(title, corpus.name(), note, "Codec")
                .as(Sheet.Shape.AGAINST_SIZE, WRITING, READING));
    Sheet byFile =
        bench.add(
            Sheet.of(title + " by file", corpus.name(), "", "File", "Codec")
                .as(Sheet.Shape.DETAIL));
    for (Codec codec : codecs) {
      totals
          .row(codec.name())
          .add("Bytes", COUNT, (double) tally.size(codec))
          .add(Sheet.SHARE, NUMBER, 100.0 * tally.size(codec) / corpus.size())
          .speed(WRITING, corpus.size(), tally.writing().seconds(codec))
          .speed(READING, corpus.size(), tally.reading().seconds(reading(codec)));
    }
    for (int i = 0; i < corpus.files().size(); i++) {
      long bytes = corpus.files().get(i).size();
      for (Codec codec : codecs) {
        byFile
            .row(corpus.files().get(i).name(), codec.name())
            .add("Bytes", COUNT, tally.size(codec, i))
            .speed(WRITING, bytes, tally.writing().part(i).seconds(codec))
            .speed(READING, bytes, tally.reading().part(i).seconds(reading(codec)));
      }
    }
  }
}
