package io.lzfa.bench.suite;

import static io.lzfa.bench.codec.Family.BROTLI;
import static io.lzfa.bench.codec.Family.GZIP;
import static io.lzfa.bench.codec.Family.LIBDEFLATE;
import static io.lzfa.bench.codec.Family.LZFA;
import static io.lzfa.bench.codec.Family.LZFA_BROTLI;
import static io.lzfa.bench.codec.Family.LZFA_GZIP;
import static io.lzfa.bench.codec.Family.LZFA_ZSTD;
import static io.lzfa.bench.codec.Family.XZ;
import static io.lzfa.bench.codec.Family.ZOPFLI;
import static io.lzfa.bench.codec.Family.ZSTD;
import static io.lzfa.bench.result.Figure.NO_TARGET;

import io.lzfa.bench.codec.Codec;
import java.util.List;

/**
 * Bounds on the ratios of one of our levels to a peer, over a whole corpus on one thread.
 *
 * @param worstFile bounds the size of the file on which we do worst
 */
record Target(Codec ours, Codec peer, Bound size, Bound worstFile, Bound writing, Bound reading) {
  /** A bound by corpus. Any but Silesia-7 and {@code web} has that of {@code mixed}. */
  record Bound(double silesia, double mixed, double web) {
    double on(String corpus) {
      return corpus.equals("silesia-7") ? silesia : corpus.equals("web") ? web : mixed;
    }
  }

  static final Bound NONE = all(NO_TARGET);

  static final List<Target> ALL =
      List.of(
          of(LZFA.level(1), GZIP.level(6), large(1), large(4), large(1.1)),
          of(LZFA.level(3), XZ.level(1), large(1), large(3), large(6)),
          of(LZFA.level(4), XZ.level(3), large(1), large(2.5), large(5)),
          of(LZFA.level(5), ZSTD.level(19), large(1), NONE, NONE),
          of(LZFA.level(5), XZ.level(6), NONE, large(2.5), large(5)),
          of(LZFA.level(6), XZ.level(6), large(0.99), new Bound(2.5, 2, NO_TARGET), large(4.5))
              .withWorstFile(large(1.03)),
          of(LZFA.level(9), XZ.level(6), new Bound(0.94, 0.94, 1), large(0.5), large(4)),
          of(LZFA_GZIP.level(3), GZIP.level(6), all(1.01), all(1), NONE),
          of(LZFA_GZIP.level(6), LIBDEFLATE.level(12), all(1), all(0.6), NONE),
          of(LZFA_GZIP.level(9), ZOPFLI.level(15), all(1), all(5), NONE),
          of(LZFA_ZSTD.level(2), ZSTD.level(3), large(1), large(0.5), large(0.5)),
          of(LZFA_ZSTD.level(4), ZSTD.level(9), large(1), large(0.4), NONE),
          of(LZFA_ZSTD.level(6), ZSTD.level(19), all(1), large(1.2), large(0.5)),
          of(LZFA_ZSTD.level(9), ZSTD.level(19), large(0.99), large(0.3), NONE),
          of(LZFA_BROTLI.level(4), BROTLI.level(5), all(1), all(0.5), NONE),
          of(LZFA_BROTLI.level(6), BROTLI.level(10), all(1), all(2), NONE),
          of(LZFA_BROTLI.level(9), BROTLI.level(11), all(1), all(1.5), NONE)
              .withWorstFile(new Bound(NO_TARGET, NO_TARGET, 1.02)));

  private static Target of(Codec ours, Codec peer, Bound size, Bound writing, Bound reading) {
    return new Target(ours, peer.withWindowOf(ours), size, NONE, writing, reading);
  }

  private Target withWorstFile(Bound bound) {
    return new Target(ours, peer, size, bound, writing, reading);
  }

  static Bound all(double bound) {
    return new Bound(bound, bound, bound);
  }

  /** For the corpora of large files. */
  static Bound large(double bound) {
    return new Bound(bound, bound, NO_TARGET);
  }
}
