package io.lzfa.bench.suite;

import static io.lzfa.bench.pages.Program.Way.DIRECT;
import static io.lzfa.bench.pages.Program.Way.KEPT;
import static io.lzfa.bench.pages.Program.Way.STREAM;

import io.lzfa.bench.pages.Program;
import java.util.List;

/** What a host does with pages, and the bounds on the drop-in's ratios to the native library. */
record PageJob(
    String name,
    Program.Way way,
    int level,
    int leastPiece,
    double size,
    double writing,
    double reading) {
  static final List<Integer> SIZES =
      List.of(1 << 10, 4 << 10, 16 << 10, 64 << 10, 256 << 10, 1 << 20);
  static final double MOST_SIZE = 1.01;

  /** What most hosts do. */
  static final PageJob USUAL = new PageJob("Level 3", KEPT, 3, 0, MOST_SIZE, 0.7, 0.7);

  static final PageJob DICTIONARY =
      new PageJob("Level 3, dictionary", KEPT, 3, 0, MOST_SIZE, 0.7, 0.8);

  static final List<PageJob> ZSTD =
      List.of(
          new PageJob("Level 1", KEPT, 1, 0, MOST_SIZE, 0.7, 0.7),
          USUAL,
          new PageJob("Level 9", KEPT, 9, 0, MOST_SIZE, 0.7, 0.7),
          new PageJob("Level 3, streams", STREAM, 3, 0, MOST_SIZE, 0.7, 0.7),
          new PageJob("Level 3, direct", DIRECT, 3, 0, MOST_SIZE, 0.65, 0.65),
          new PageJob("Level 19", KEPT, 19, 16 << 10, 1, 1.4, 0.7));

  List<Integer> sizes() {
    return SIZES.stream().filter(piece -> piece >= leastPiece).toList();
  }

  boolean isSlow() {
    return level >= 16;
  }
}
