package io.lzfa.block;

import io.lzfa.entropy.Histograms;
import java.util.Arrays;

/** The values of one {@link SymbolStream} in a block, each with the word that it was seen in. */
final class SymbolLog {
  private int[] words = new int[0];
  private byte[] values = new byte[0];
  private int size;

  void clear() {
    size = 0;
  }

  /** Makes room for {@code count} more calls of {@link #add}. */
  void reserve(int count) {
    if (size + count > words.length) {
      int capacity = size + count + Math.min(size + count, 1 << 16);
      words = Arrays.copyOf(words, capacity);
      values = Arrays.copyOf(values, capacity);
    }
  }

  void add(int word, int value) {
    words[size] = word;
    values[size++] = (byte) value;
  }

  int size() {
    return size;
  }

  int word(int index) {
    return words[index];
  }

  int value(int index) {
    return values[index] & 0xFF;
  }

  void count(ContextRule rule, Histograms histograms) {
    histograms.reset(rule.contexts(), size);
    for (int i = 0; i < size; i++) {
      histograms.add(rule.context(words[i]), rule.symbol(words[i], values[i]));
    }
  }
}
