package io.lzfa.match;

import io.lzfa.index.core.MatchSink;
import io.lzfa.index.core.Trist;

/**
 * A window on a suffix trist. The trist cannot delete, so it slides by overlapping segments: each
 * starts with the window that the last one ended with.
 */
final class TristFinder extends OnlineFinder {
  /** Beyond this, a longer stride would save too little time for its memory. */
  private static final int LONG_STRIDE = 16 << 20;

  private final Trist trist = new Trist(256);
  private final MatchSink sink = (length, end) -> nearest.offer(length, trist.length() - end);

  TristFinder(int window, int lengthCap) {
    super(window, lengthCap);
  }

  static long memory(int window) {
    return Trist.memory(capacity(window + MAX_LENGTH_CAP)) + (1 << 14);
  }

  private static int capacity(int reach) {
    return reach + Math.max(reach / 2, Math.min(2 * reach, LONG_STRIDE));
  }

  @Override
  void clear() {
    trist.clear();
  }

  @Override
  boolean makeRoom() {
    return trist.length() < capacity(reach);
  }

  @Override
  void append(int symbol, boolean listing) {
    trist.append(symbol);
    if (listing) {
      trist.findLatest(lengthCap, sink);
    } else {
      trist.restamp(lengthCap);
    }
  }
}
