package io.lzfa.match;

import java.util.ArrayList;
import java.util.List;

/**
 * A window on suffix trays. A tray cannot change, so it slides by overlapping segments: each holds
 * a window of old text and a stride of text to come.
 *
 * <p>When little text is to be had, as after a flush, indexing the window again for it would be
 * quadratic. The new text then gets a small tray of its own, and looks itself up in the older ones.
 * Small trays merge like the digits of a counter, so a byte is indexed a logarithmic number of
 * times.
 */
final class TrayFinder implements MatchFinder {
  /** With a stride of three windows, a quarter of the indexing is overlap. */
  private static final int STRIDE_WINDOWS = 3;

  /** Beyond this, a longer stride would save too little time for its memory. */
  private static final int LONG_STRIDE = 32 << 20;

  private final int window;
  private final int lengthCap;
  private final NearestMatches nearest;

  /** The first {@code active} cover the window, oldest first, each under half the one before. */
  private final List<TraySegment> segments = new ArrayList<>();

  private int active;
  private long indexedBytes;

  TrayFinder(int window, int lengthCap) {
    this.window = window;
    this.lengthCap = lengthCap;
    nearest = new NearestMatches(window);
  }

  static long memory(int window) {
    long total = TraySegment.memory(window + stride(window));
    for (int size = window / 4; size > 0; size /= 2) {
      total += TraySegment.memory(size);
    }
    return total;
  }

  private static int stride(int window) {
    return Math.min(STRIDE_WINDOWS * window, LONG_STRIDE);
  }

  /** The total length of the segments built so far. */
  long indexedBytes() {
    return indexedBytes;
  }

  @Override
  public int lookahead() {
    return stride(window);
  }

  @Override
  public void reset() {
    active = 0;
  }

  @Override
  public void find(byte[] text, int from, int to, int available, Matches matches) {
    if (active > 0) {
      newest().passTo(Math.min(from, newest().limit()), nearest);
    }
    for (int position = from; position < to; ) {
      if (active == 0 || position >= newest().limit()) {
        addSegment(text, position, position + Math.min(available - position, stride(window)));
      }
      TraySegment segment = newest();
      for (int stop = Math.min(to, segment.limit()); position < stop; position++) {
        segment.advance(nearest);
        for (int older = active - 2; older >= 0; older--) {
          segments.get(older).lookUp(segment, nearest);
        }
        nearest.endPosition(matches);
      }
    }
  }

  private TraySegment newest() {
    return segments.get(active - 1);
  }

  private void addSegment(byte[] text, int position, int limit) {
    int start = active == 0 ? 0 : newest().limit();
    while (active > 0 && newest().limit() - newest().start() <= 2L * (limit - start)) {
      start = newest().start();
      active--;
    }
    if (limit - start > window / 4) {
      start = Math.max(0, position - window);
      active = 0;
    }
    if (active == segments.size()) {
      segments.add(new TraySegment(lengthCap));
    }
    indexedBytes += limit - start;
    segments.get(active++).build(text, start, position, limit);
  }
}
