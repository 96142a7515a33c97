package io.lzfa.format.zstd.write;

import io.lzfa.parse.Sequences;

/** The parsed text that is not yet in blocks, and a cursor on its sequences. */
final class Backlog {
  final Sequences sequences = new Sequences();
  int start;
  int end;

  /** The first sequence that no block has used up, and where its literals start. */
  int next;

  int nextStart;

  void restart(int position) {
    sequences.clear();
    start = position;
    end = position;
    rewind();
  }

  void slide(int shift) {
    start -= shift;
    end -= shift;
    nextStart -= shift;
  }

  void rewind() {
    next = 0;
    nextStart = start;
  }

  int length() {
    return end - start;
  }
}
