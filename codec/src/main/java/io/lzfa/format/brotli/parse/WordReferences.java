package io.lzfa.format.brotli.parse;

import java.util.Arrays;

/**
 * References to the static dictionary, in a group for each position at which their stems start. Of
 * those in a group that yield the same bytes, it keeps the one with the shortest distance.
 */
final class WordReferences {
  private static final int FIELDS = 4;

  private int[] fields = new int[FIELDS * 64];
  private int[] limits = new int[64];
  private int groups;
  private int size;

  void clear() {
    groups = 0;
    size = 0;
  }

  /** Adds to the open group a reference that yields the text from start to end. */
  void add(int start, int end, int wordLength, int id) {
    int word = limits[groups];
    while (word < size && (start(word) != start || end(word) != end)) {
      word++;
    }
    if (word < size && id(word) <= id) {
      return;
    }
    if (FIELDS * word == fields.length) {
      fields = Arrays.copyOf(fields, 2 * fields.length);
    }
    fields[FIELDS * word] = start;
    fields[FIELDS * word + 1] = end;
    fields[FIELDS * word + 2] = wordLength;
    fields[FIELDS * word + 3] = id;
    size = Math.max(size, word + 1);
  }

  void endGroup() {
    if (++groups == limits.length) {
      limits = Arrays.copyOf(limits, 2 * groups);
    }
    limits[groups] = size;
  }

  /** The index of a group's first reference, which is also the limit of the group before. */
  int first(int group) {
    return limits[group];
  }

  int size() {
    return size;
  }

  int start(int word) {
    return fields[FIELDS * word];
  }

  int end(int word) {
    return fields[FIELDS * word + 1];
  }

  int wordLength(int word) {
    return fields[FIELDS * word + 2];
  }

  int id(int word) {
    return fields[FIELDS * word + 3];
  }

  /** A chunk's text starts with the stream or with a whole window, so positions tell the reach. */
  static int distance(int id, int position, int window) {
    return Math.min(position, window) + 1 + id;
  }
}
