package io.lzfa.parse;

import io.lzfa.bytes.CommonLength;

/** Looks at one earlier position for each hash, and takes the first match that it meets. */
public final class GreedyParser extends HashParser {
  /** Shorter matches save little, and would slow both directions. */
  private static final int HASHED_BYTES = 7;

  /** After 2 to this power literals in a row, the step grows by one. */
  private static final int SKIP_SHIFT = 6;

  public GreedyParser(int window, int tableBits) {
    super(window, tableBits, 1);
  }

  @Override
  int bucket(long word) {
    return hash(word, HASHED_BYTES);
  }

  @Override
  void insert(byte[] text, int at) {
    table[bucket(word(text, at))] = at;
  }

  @Override
  int parseCopies(byte[] text, int from, int to, Sequences out) {
    int last = to - Long.BYTES;
    int anchor = from;
    int distance = lastDistance;
    int at = Math.max(from, distance);
    while (at <= last) {
      long word = word(text, at);
      int slot = bucket(word);
      int candidate = table[slot];
      table[slot] = at;
      if ((int) ((word ^ word(text, at - distance)) >>> 8) == 0) {
        at++;
      } else if (at - candidate <= window
          && (int) word == (int) word(text, candidate)
          && candidate < at) {
        distance = at - candidate;
      } else {
        at += 1 + ((at - anchor) >>> SKIP_SHIFT);
        continue;
      }
      int start = at - CommonLength.backward(text, at, distance, anchor);
      int end = at + CommonLength.forward(text, at, distance, to);
      out.addLiterals(start - anchor);
      out.addCopy(end - start, distance);
      if (end <= last) {
        insert(text, at + 1);
        insert(text, at + 2);
        insert(text, end - 2);
        insert(text, end - 1);
      }
      anchor = end;
      at = end;
    }
    lastDistance = distance;
    return anchor;
  }
}
