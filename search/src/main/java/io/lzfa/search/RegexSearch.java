package io.lzfa.search;

import org.jspecify.annotations.Nullable;

/** Runs a {@link LazyDfa} over UTF-8: ASCII straight through the matrix, the rest decoded. */
final class RegexSearch extends Search {
  private final LazyDfa dfa;

  /** Only the lines in which this finds something can match. */
  private final @Nullable PairFilter filter;

  private final int[] byteColumns;
  private final byte lineEnd;
  private final Utf8Decoder decoder = new Utf8Decoder();
  private int state = LazyDfa.LINE_START;

  RegexSearch(LazyDfa dfa, @Nullable PairFilter filter, MatchListener listener) {
    super(listener);
    this.dfa = dfa;
    this.filter = filter;
    byteColumns = dfa.byteColumns();
    lineEnd = dfa.alphabet().lineEnd();
  }

  @Override
  boolean scan(byte[] buffer, int from, int to, long origin) {
    if (filter == null) {
      return run(buffer, from, to, origin);
    }
    for (int next = from; next < to; ) {
      boolean atLineStart = state == LazyDfa.LINE_START && decoder.heldBytes() == 0;
      int start = atLineStart ? filter.skip(buffer, next, to) : next;
      int end = start + 1;
      while (end < to && buffer[end - 1] != lineEnd) {
        end++;
      }
      while (start > next && buffer[start - 1] != lineEnd) {
        start--;
      }
      if (!run(buffer, start, end, origin)) {
        return false;
      }
      next = end;
    }
    return true;
  }

  private boolean run(byte[] buffer, int from, int to, long origin) {
    for (int i = from; i < to; i++) {
      if (buffer[i] >= 0 && decoder.heldBytes() == 0) {
        i = runInMatrix(buffer, i, to);
        if (i == to) {
          break;
        }
      }
      long position = origin + i - decoder.heldBytes();
      if (!readDecoded(decoder.push(buffer[i] & 0xFF), position)) {
        return false;
      }
    }
    return true;
  }

  @Override
  void scanEnd(long textLength) {
    long position = textLength - decoder.heldBytes();
    if (readDecoded(decoder.flush(), position) && state != LazyDfa.LINE_START) {
      read(lineEnd, textLength);
    }
  }

  @Override
  void restart() {
    decoder.flush();
    state = LazyDfa.LINE_START;
  }

  /** Stops before the first byte that is not ASCII, has no cached edge or follows a match. */
  private int runInMatrix(byte[] buffer, int from, int to) {
    int[] matrix = dfa.matrix();
    int[] columns = byteColumns;
    int current = state;
    int i = from;
    for (; i < to; i++) {
      int edge = matrix[current + columns[buffer[i] & 0xFF]];
      if (edge < 0) {
        break;
      }
      current = edge;
    }
    state = current;
    return i;
  }

  private boolean readDecoded(int count, long position) {
    for (int i = 0; i < count; i++) {
      if (!read(decoder.character(i), position + i)) {
        return false;
      }
    }
    return true;
  }

  private boolean read(int character, long position) {
    int edge = dfa.edge(state, character);
    state = edge < 0 ? ~edge : edge;
    return edge >= 0 || listener.onMatch(position, 0);
  }
}
