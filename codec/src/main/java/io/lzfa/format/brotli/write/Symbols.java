package io.lzfa.format.brotli.write;

import io.lzfa.format.brotli.spec.LiteralContexts;

/**
 * The literals, the commands or the distances of a meta-block, in order. An entry has the symbol in
 * its low bits, and above them its context in each mode, as {@link LiteralContexts} lays them out.
 */
final class Symbols {
  /** Holds any command or distance symbol. */
  static final int WIDE_BITS = 10;

  /** Runs are taken so many entries at a time, which needs that room after the last. */
  static final int STEP = 3;

  final int symbolBits;
  final int contexts;
  final int modes;
  int alphabet;
  int[] entries = new int[0];
  int count;

  Symbols(int symbolBits, int contexts, int modes) {
    this.symbolBits = symbolBits;
    this.contexts = contexts;
    this.modes = modes;
  }

  /** Empties the list, and makes room for so many entries. */
  void clear(int alphabet, int capacity) {
    this.alphabet = alphabet;
    count = 0;
    if (entries.length < capacity + STEP) {
      entries = new int[capacity + capacity / 8 + STEP];
    }
  }

  void add(int entry) {
    entries[count++] = entry;
  }

  int symbol(int index) {
    return entries[index] & ((1 << symbolBits) - 1);
  }

  int context(int index, int mode) {
    return entries[index] >>> (symbolBits + LiteralContexts.BITS * mode) & (contexts - 1);
  }

  /** An entry's place in a table with a row of {@code 1 << symbolBits} for each context. */
  int place(int index, int mode) {
    return context(index, mode) << symbolBits | symbol(index);
  }
}
