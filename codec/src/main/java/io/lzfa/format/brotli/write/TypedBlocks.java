package io.lzfa.format.brotli.write;

import java.util.Arrays;

/**
 * A cutting of {@link Symbols} into blocks, each of a type. The types are numbered in the order of
 * their first use, since the format starts with type 0 and has a short code for the next.
 */
final class TypedBlocks {
  private int[] ends = new int[8];
  private int[] types = new int[8];
  private int size;
  private int typeCount;

  /** For each label that {@link #add} was given, its type plus one. */
  private final int[] numbers = new int[BlockCutter.MAX_TYPES];

  void clear() {
    size = 0;
    typeCount = 0;
    Arrays.fill(numbers, 0);
  }

  /** Becomes one block. */
  void setSingle(int length) {
    clear();
    add(0, length);
  }

  void copyFrom(TypedBlocks other) {
    clear();
    for (int block = 0; block < other.size; block++) {
      add(other.types[block], other.ends[block]);
    }
  }

  /** Gives the symbols up to {@code end} the type that all with the same label have. */
  void add(int label, int end) {
    if (numbers[label] == 0) {
      numbers[label] = ++typeCount;
    }
    int type = numbers[label] - 1;
    if (size == 0 || types[size - 1] != type) {
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * size);
        types = Arrays.copyOf(types, 2 * size);
      }
      types[size++] = type;
    }
    ends[size - 1] = end;
  }

  /** Makes one type of those with the same label. No block is written before it is read. */
  void join(int[] labels) {
    int count = size;
    clear();
    for (int block = 0; block < count; block++) {
      add(labels[types[block]], ends[block]);
    }
  }

  int size() {
    return size;
  }

  int typeCount() {
    return typeCount;
  }

  int type(int block) {
    return types[block];
  }

  int start(int block) {
    return block == 0 ? 0 : ends[block - 1];
  }

  int length(int block) {
    return ends[block] - start(block);
  }

  int end(int block) {
    return ends[block];
  }
}
