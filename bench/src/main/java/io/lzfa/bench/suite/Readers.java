package io.lzfa.bench.suite;

import static io.lzfa.bench.result.Figure.Unit.TIMES;
import static io.lzfa.bench.suite.Target.all;
import static io.lzfa.bench.suite.Target.large;

import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.codec.Decoder;
import io.lzfa.bench.codec.Family;
import io.lzfa.bench.result.Sheet;
import io.lzfa.bench.suite.Tally.Reading;
import io.lzfa.corpus.Corpus;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Our readers of the standard formats beside other people's, on what the native encoders write. */
final class Readers {
  private record Race(Codec writer, Decoder ours, Decoder peer, Target.Bound bound) {
    Reading by(Decoder reader) {
      return new Reading(writer, reader);
    }
  }

  private static final List<Race> RACES =
      Stream.of(
              races(Family.GZIP, List.of(6), Decoder.LZFA_GZIP, Decoder.JDK, all(1)),
              races(Family.ZSTD, List.of(3, 19), Decoder.LZFA_ZSTD, Decoder.ZSTD_JNI, large(0.5)),
              races(
                  Family.ZSTD, List.of(3, 19), Decoder.LZFA_ZSTD, Decoder.AIRCOMPRESSOR, large(1)),
              races(
                  Family.SNAPPY, List.of(1), Decoder.LZFA_SNAPPY, Decoder.SNAPPY_JAVA, Target.NONE),
              brotli(Decoder.BROTLI_DEC, 1.5),
              brotli(Decoder.BROTLI4J, 0.6),
              brotli(Decoder.BROTLI4J_STREAM, 0.6))
          .flatMap(races -> races)
          .toList();

  private Readers() {}

  private static Stream<Race> races(
      Family writer, List<Integer> levels, Decoder ours, Decoder peer, Target.Bound bound) {
    return levels.stream().map(level -> new Race(writer.level(level), ours, peer, bound));
  }

  private static Stream<Race> brotli(Decoder peer, double least) {
    return races(Family.BROTLI, List.of(5, 11), Decoder.LZFA_BROTLI, peer, all(least));
  }

  static void measure(Bench bench, Corpus corpus) throws IOException {
    Corpus used = bench.plan.cut(corpus);
    bench.step("readers on " + used.name());
    List<Race> races =
        RACES.stream().filter(race -> bench.plan.includes(race.writer.family().format())).toList();
    List<Reading> readings =
        races.stream().flatMap(race -> Stream.of(race.by(race.ours), race.by(race.peer))).toList();
    var times = new Tally(bench.timer, List.of(), readings).measure(used).reading();
    String note = "Our reader over the peer, on the same streams; each file on its own.";
    Sheet sheet = bench.add(Sheet.of("Readers", used.name(), note, "Written by", "Peer"));
    for (Race race : races) {
      double ratio = times.speedOver(race.by(race.ours), race.by(race.peer));
      sheet
          .row(race.writer.name(), race.peer.name())
          .speed("MB/s", used.size(), times.seconds(race.by(race.ours)))
          .add("Reading", TIMES, ratio, race.bound.on(corpus.name()));
    }
  }
}
