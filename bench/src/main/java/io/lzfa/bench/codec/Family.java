package io.lzfa.bench.codec;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An encoder, ours or a peer, with its range of levels. */
public enum Family {
  // The lowest level, the highest, and the first that takes a second for a few megabytes.
  LZFA(1, 9, 6),
  LZFA_GZIP(1, 9, 6),
  LZFA_ZSTD(1, 9, 6),
  LZFA_BROTLI(1, 9, 6),
  LZFA_SNAPPY(1, 9, 6),
  /** The JDK's, which is zlib. */
  GZIP(1, 9, 10),
  XZ(0, 9, 4),
  BZIP2(1, 9, 10),
  AIRCOMPRESSOR(3, 3, 4),
  /** libzstd, through zstd-jni. */
  ZSTD(1, 22, 16),
  /** Google's native encoder, through brotli4j. */
  BROTLI(0, 11, 10),
  /** Google's native encoder, through snappy-java's framed stream. */
  SNAPPY(1, 1, 2),
  LIBDEFLATE(1, 12, 10),
  ZOPFLI(15, 15, 15);

  /** Our formats. */
  public static final List<Family> OURS =
      List.of(LZFA, LZFA_GZIP, LZFA_ZSTD, LZFA_BROTLI, LZFA_SNAPPY);

  final int lowest;
  final int highest;
  final int firstSlow;

  Family(int lowest, int highest, int firstSlow) {
    this.lowest = lowest;
    this.highest = highest;
    this.firstSlow = firstSlow;
  }

  /** This encoder on one thread, with its own window. */
  public Codec level(int level) {
    return new Codec(this, level, 1, null, 0);
  }

  public List<Codec> levels() {
    return IntStream.rangeClosed(lowest, highest).mapToObj(this::level).toList();
  }

  /** The name of one of our formats. */
  public String format() {
    return toString().replace("lzfa-", "");
  }

  /** The command that this encoder is, if it is one. */
  public @Nullable Tool tool() {
    return this == LIBDEFLATE ? Tool.LIBDEFLATE : this == ZOPFLI ? Tool.ZOPFLI : null;
  }

  /** Whether the encoder runs in the JVM, and so has to warm up. */
  public boolean isJava() {
    return OURS.contains(this) || this == XZ || this == BZIP2 || this == AIRCOMPRESSOR;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
