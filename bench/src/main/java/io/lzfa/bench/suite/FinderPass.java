package io.lzfa.bench.suite;

import io.lzfa.LzfaOptions.Finder;
import io.lzfa.bench.codec.Codec;
import io.lzfa.bench.timing.HeapCounts;
import io.lzfa.format.lzfa.write.LzfaLevel;
import io.lzfa.match.CanonicalFinder;
import io.lzfa.match.FinderKind;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;
import io.lzfa.match.SlidingAutomatonFinder;
import java.io.IOException;
import java.util.Locale;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;
import org.openjdk.jol.info.GraphStats;
import org.tukaani.xz.ArrayCache;
import org.tukaani.xz.lz.LZEncoder;

/**
 * A fresh finder lists the matches at every position of a text. The last one is kept to look at.
 */
final class FinderPass implements IORunnable {
  /** Positions for each call; few enough for their matches to stay in the cache. */
  private static final int BATCH = 1 << 14;

  private static final int BT4_NICE_LENGTH = 64;
  private static final int BT4_MAX_LENGTH = 273;

  final Finder kind;
  final byte[] text;
  private final int window;
  private final Matches matches = new Matches(MatchFinder.MAX_LENGTH_CAP);
  private @Nullable MatchFinder last;
  private long allocated;

  FinderPass(Finder kind, int window, byte[] text) {
    this.kind = kind;
    this.window = window;
    this.text = text;
  }

  static void checkWindow(Finder kind, int window) {
    Codec.DEFAULT.withWindow(kind, window).options();
    internal(kind).checkWindow(window);
  }

  private static FinderKind internal(Finder kind) {
    return kind == Finder.HASH ? FinderKind.HASH_CHAIN : FinderKind.valueOf(kind.name());
  }

  String name() {
    return nameOf(kind);
  }

  static String nameOf(Finder kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  boolean isSlow() {
    return kind == Finder.CANONICAL || kind == Finder.TRIST;
  }

  @Override
  public void run() throws IOException {
    last = null;
    allocated = HeapCounts.allocatedBy(this::listAll);
  }

  /** The finder is set up as the default level would. */
  private void listAll() {
    MatchFinder finder =
        LzfaLevel.of(Codec.DEFAULT.level())
            .search()
            .finder()
            .withKind(internal(kind))
            .create(window);
    for (int from = 0; from < text.length; from += BATCH) {
      matches.clear(from);
      finder.find(text, from, Math.min(text.length, from + BATCH), text.length, matches);
    }
    last = finder;
  }

  long allocatedBytes() {
    return allocated;
  }

  /** The heap that the finder holds at the end, without the text. */
  long heldBytes() {
    return GraphStats.parseInstance(last, text, matches).totalSize()
        - GraphStats.parseInstance(text, matches).totalSize();
  }

  /** What L-DELETE visited for each byte that left the window, or not a number if it has none. */
  double workPerDelete() {
    double deleted = text.length > window ? text.length - window : Double.NaN;
    if (last instanceof SlidingAutomatonFinder tuned) {
      return tuned.deleteWork() / deleted;
    }
    return last instanceof CanonicalFinder canonical
        ? canonical.deleteWork() / deleted
        : Double.NaN;
  }

  /** The same search by the binary tree of xz-java. */
  static void withBt4(byte[] text, int window) {
    LZEncoder finder =
        LZEncoder.getInstance(
            window,
            0,
            0,
            BT4_NICE_LENGTH,
            BT4_MAX_LENGTH,
            LZEncoder.MF_BT4,
            0,
            ArrayCache.getDummyCache());
    for (int filled = 0; filled < text.length; ) {
      filled += finder.fillWindow(text, filled, text.length - filled);
      if (filled == text.length) {
        finder.setFinishing();
      }
      while (finder.hasEnoughData(0)) {
        finder.getMatches();
      }
    }
  }
}
