package io.lzfa.bench.targets;

import static io.lzfa.bench.measure.Family.BROTLI;
import static io.lzfa.bench.measure.Family.GZIP;
import static io.lzfa.bench.measure.Family.LIBDEFLATE;
import static io.lzfa.bench.measure.Family.LZFA;
import static io.lzfa.bench.measure.Family.LZFA_BROTLI;
import static io.lzfa.bench.measure.Family.LZFA_GZIP;
import static io.lzfa.bench.measure.Family.LZFA_ZSTD;
import static io.lzfa.bench.measure.Family.XZ;
import static io.lzfa.bench.measure.Family.ZOPFLI;
import static io.lzfa.bench.measure.Family.ZSTD;
import static io.lzfa.bench.report.Scorecard.NO_TARGET;
import static io.lzfa.bench.targets.Target.Measure.DECODING;
import static io.lzfa.bench.targets.Target.Measure.ENCODING;
import static io.lzfa.bench.targets.Target.Measure.LARGEST_FILE;
import static io.lzfa.bench.targets.Target.Measure.SIZE;

import io.lzfa.bench.measure.Codec;
import io.lzfa.bench.measure.Decoder;
import java.util.ArrayList;
import java.util.List;

/**
 * A bound on the ratio of one of our levels to its peer, over a whole corpus on one thread.
 *
 * @param level the level whose target this is
 */
record Target(Codec level, Measure measure, Side ours, Side peer, Bound bound) {
  /** Sizes are bounded from above, and speeds from below. */
  enum Measure {
    SIZE,
    /** The size of the file on which we do worst. */
    LARGEST_FILE,
    ENCODING,
    DECODING
  }

  /** A bound by corpus. Any but Silesia-7 and {@code web} has that of {@code mixed}. */
  record Bound(double silesia, double mixed, double web) {
    double on(String corpus) {
      return corpus.equals("silesia-7") ? silesia : corpus.equals("web") ? web : mixed;
    }
  }

  static List<Target> chosenBy(TargetPlan plan) {
    return List.of(lzfa(), gzip(), zstd(), brotli()).stream()
        .flatMap(List::stream)
        .filter(target -> plan.includes(target.level))
        .toList();
  }

  /** The targets that name the peer of each lzfa level. */
  static List<Target> sizesOfLzfa() {
    return lzfa().stream().filter(target -> target.measure == SIZE).toList();
  }

  private static List<Target> lzfa() {
    // The window is level 19's own too. Stating it lets two formats share one run of the peer.
    Codec zstd19 = ZSTD.level(19).withWindowOf(LZFA_ZSTD.level(6));
    return List.of(
        of(LZFA.level(1), SIZE, GZIP.level(6), large(1)),
        of(LZFA.level(1), ENCODING, GZIP.level(6), large(4)),
        of(LZFA.level(1), DECODING, GZIP.level(6), large(1.1)),
        of(LZFA.level(3), SIZE, XZ.level(1), large(1)),
        of(LZFA.level(3), ENCODING, XZ.level(1), large(3)),
        of(LZFA.level(3), DECODING, XZ.level(1), large(6)),
        of(LZFA.level(4), SIZE, XZ.level(3), large(1)),
        of(LZFA.level(4), ENCODING, XZ.level(3), large(2.5)),
        of(LZFA.level(4), DECODING, XZ.level(3), large(5)),
        of(LZFA.level(5), SIZE, zstd19, large(1)),
        of(LZFA.level(5), ENCODING, XZ.level(6), large(2.5)),
        of(LZFA.level(5), DECODING, XZ.level(6), large(5)),
        of(LZFA.level(6), SIZE, XZ.level(6), large(0.99)),
        of(LZFA.level(6), LARGEST_FILE, XZ.level(6), large(1.03)),
        of(LZFA.level(6), ENCODING, XZ.level(6), new Bound(2.5, 2, NO_TARGET)),
        of(LZFA.level(6), DECODING, XZ.level(6), large(4.5)),
        of(LZFA.level(9), SIZE, XZ.level(6), new Bound(0.94, 0.94, 1)),
        of(LZFA.level(9), ENCODING, XZ.level(6), large(0.5)),
        of(LZFA.level(9), DECODING, XZ.level(6), large(4)));
  }

  private static List<Target> gzip() {
    return List.of(
        of(LZFA_GZIP.level(3), SIZE, GZIP.level(6), all(1.01)),
        of(LZFA_GZIP.level(3), ENCODING, GZIP.level(6), all(1)),
        of(LZFA_GZIP.level(6), SIZE, LIBDEFLATE.level(12), all(1)),
        of(LZFA_GZIP.level(6), ENCODING, LIBDEFLATE.level(12), all(0.6)),
        of(LZFA_GZIP.level(9), SIZE, ZOPFLI.level(15), all(1)),
        of(LZFA_GZIP.level(9), ENCODING, ZOPFLI.level(15), all(5)));
  }

  private static List<Target> zstd() {
    List<Target> targets =
        new ArrayList<>(
            List.of(
                of(LZFA_ZSTD.level(2), SIZE, ZSTD.level(3), large(1)),
                of(LZFA_ZSTD.level(2), ENCODING, ZSTD.level(3), large(0.5)),
                of(LZFA_ZSTD.level(4), SIZE, ZSTD.level(9), large(1)),
                of(LZFA_ZSTD.level(4), ENCODING, ZSTD.level(9), large(0.4)),
                of(LZFA_ZSTD.level(6), SIZE, ZSTD.level(19), all(1)),
                of(LZFA_ZSTD.level(6), ENCODING, ZSTD.level(19), large(1.2)),
                of(LZFA_ZSTD.level(9), SIZE, ZSTD.level(19), large(0.99)),
                of(LZFA_ZSTD.level(9), ENCODING, ZSTD.level(19), large(0.3))));
    targets.addAll(reading(LZFA_ZSTD.level(2), ZSTD.level(3)));
    targets.addAll(reading(LZFA_ZSTD.level(6), ZSTD.level(19)));
    return targets;
  }

  /** Our reader beside the others, on the frames that a level's peer wrote. */
  private static List<Target> reading(Codec level, Codec peer) {
    Codec writer = peer.withWindowOf(level);
    Side ours = new Side(writer, Decoder.LZFA_ZSTD);
    return List.of(
        new Target(level, DECODING, ours, new Side(writer, Decoder.ZSTD_JNI), large(0.5)),
        new Target(level, DECODING, ours, new Side(writer, Decoder.AIRCOMPRESSOR), large(1)));
  }

  private static List<Target> brotli() {
    Bound webFiles = new Bound(NO_TARGET, NO_TARGET, 1.02);
    return List.of(
        of(LZFA_BROTLI.level(4), SIZE, BROTLI.level(5), all(1)),
        of(LZFA_BROTLI.level(4), ENCODING, BROTLI.level(5), all(0.5)),
        of(LZFA_BROTLI.level(6), SIZE, BROTLI.level(10), all(1)),
        of(LZFA_BROTLI.level(6), ENCODING, BROTLI.level(10), all(2)),
        of(LZFA_BROTLI.level(9), SIZE, BROTLI.level(11), all(1)),
        of(LZFA_BROTLI.level(9), LARGEST_FILE, BROTLI.level(11), webFiles),
        of(LZFA_BROTLI.level(9), ENCODING, BROTLI.level(11), all(1.5)));
  }

  private static Target of(Codec level, Measure measure, Codec peer, Bound bound) {
    return new Target(level, measure, Side.of(level), Side.of(peer.withWindowOf(level)), bound);
  }

  private static Bound all(double bound) {
    return new Bound(bound, bound, bound);
  }

  /** For the corpora of large files. */
  private static Bound large(double bound) {
    return new Bound(bound, bound, NO_TARGET);
  }
}
