package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.Histograms;
import io.lzfa.format.lzfa.spec.ContextRule;
import java.util.Arrays;

/** The values of one {@link SymbolStream} in a block, each with the word that it was seen in. */
final class SymbolLog {
  /** A sample takes runs of values, since single ones could fall in step with a record's length. */
  private static final int SAMPLE_RUN = 256;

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

  /** Counts about {@code wanted} values, spread evenly, and returns their share of all. */
  float sample(ContextRule rule, int wanted, Histograms histograms) {
    int stride = Math.max(SAMPLE_RUN, (int) ((long) SAMPLE_RUN * size / wanted));
    histograms.reset(rule.contexts(), size);
    int counted = 0;
    for (int from = 0; from < size; from += stride) {
      int to = Math.min(size, from + SAMPLE_RUN);
      for (int i = from; i < to; i++) {
        histograms.add(rule.context(words[i]), rule.symbol(words[i], values[i]));
      }
      counted += to - from;
    }
    return size == 0 ? 1 : (float) counted / size;
  }

  void count(ContextRule rule, Histograms histograms) {
    sample(rule, Integer.MAX_VALUE, histograms);
  }
}
