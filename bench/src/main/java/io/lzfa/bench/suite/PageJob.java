package io.lzfa.bench.suite;

import static io.lzfa.bench.pages.Program.Way.DIRECT;
import static io.lzfa.bench.pages.Program.Way.KEPT;
import static io.lzfa.bench.pages.Program.Way.STREAM;
import static io.lzfa.bench.result.Figure.NO_TARGET;

import io.lzfa.bench.pages.Program.Way;
import java.util.List;

/** What a host does with pages, and the bounds on the drop-in's ratios to the native library. */
record PageJob(String name, Library library, Way way, int level, int leastPiece, Bounds bounds) {
  /** A native library that we have a drop-in for. */
  enum Library {
    ZSTD("zstd", "zstd-jni", 3, 16),
    SNAPPY("snappy", "snappy-java", 1, 6);

    final String format;
    final String artifact;
    final int defaultLevel;
    private final int firstSlow;

    Library(String format, String artifact, int defaultLevel, int firstSlow) {
      this.format = format;
      this.artifact = artifact;
      this.defaultLevel = defaultLevel;
      this.firstSlow = firstSlow;
    }
  }

  record Bounds(double size, double writing, double reading) {}

  static final List<Integer> SIZES =
      List.of(1 << 10, 4 << 10, 16 << 10, 64 << 10, 256 << 10, 1 << 20);
  static final double MOST_SIZE = 1.01;

  static final PageJob USUAL = zstd("Level 3", KEPT, 3, 0.7, 0.7);
  static final PageJob DICTIONARY = zstd("Level 3, dictionary", KEPT, 3, 0.7, 0.8);

  /** Its writing is held to that of our gzip instead. */
  static final PageJob THOROUGH_SNAPPY =
      new PageJob("Level 6", Library.SNAPPY, KEPT, 6, 1 << 20, new Bounds(0.75, NO_TARGET, 0.7));

  static final List<PageJob> ALL =
      List.of(
          zstd("Level 1", KEPT, 1, 0.7, 0.7),
          USUAL,
          zstd("Level 9", KEPT, 9, 0.7, 0.7),
          zstd("Level 3, streams", STREAM, 3, 0.7, 0.7),
          zstd("Level 3, direct", DIRECT, 3, 0.65, 0.65),
          new PageJob("Level 19", Library.ZSTD, KEPT, 19, 16 << 10, new Bounds(1, 1.4, 0.7)),
          new PageJob("Blocks", Library.SNAPPY, KEPT, 1, 4 << 10, new Bounds(1, 0.8, 0.7)),
          new PageJob("Streams", Library.SNAPPY, STREAM, 1, 4 << 10, new Bounds(1, 0.8, 0.7)),
          THOROUGH_SNAPPY);

  private static PageJob zstd(String name, Way way, int level, double writing, double reading) {
    return new PageJob(name, Library.ZSTD, way, level, 0, new Bounds(MOST_SIZE, writing, reading));
  }

  /** The target for the size of thorough Snappy was set for files, and not for hosts' pages. */
  Bounds boundsOn(String corpus) {
    return equals(THOROUGH_SNAPPY) && corpus.equals("hosts")
        ? new Bounds(NO_TARGET, bounds.writing, bounds.reading)
        : bounds;
  }

  List<Integer> sizes() {
    return SIZES.stream().filter(piece -> piece >= leastPiece).toList();
  }

  boolean hasDefaultLevel() {
    return level == library.defaultLevel;
  }

  boolean isSlow() {
    return level >= library.firstSlow;
  }
}
