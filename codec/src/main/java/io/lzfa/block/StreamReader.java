package io.lzfa.block;

import io.lzfa.entropy.AnsDecodingTables;
import io.lzfa.entropy.TableSet;

/** One {@link SymbolStream}'s rule and tables, laid out for the decoder's loops. */
final class StreamReader {
  private final AnsDecodingTables tables = new AnsDecodingTables();
  private int[] entries = new int[0];
  private int[] offsets = new int[0];
  private int lowShift;
  private int lowMask;
  private int rotation;
  private int highMask;
  private int predictionMask;

  void build(ContextRule rule, TableSet set, int tableLog) {
    tables.build(set, tableLog);
    entries = tables.entries();
    offsets = tables.offsets();
    lowShift = rule.lowShift();
    lowMask = rule.lowMask();
    rotation = rule.rotation();
    highMask = rule.highMask();
    predictionMask = rule.predictionMask();
  }

  /** The table entry, as {@link AnsDecodingTables} lays it out. */
  int entry(int word, int state) {
    int context =
        ((word >>> lowShift) & lowMask) | (Integer.rotateRight(word, rotation) & highMask);
    return entries[offsets[context] + state];
  }

  /** The literal that an entry stands for. */
  int literal(int entry, int predicted) {
    return ((entry >>> 8) + (predicted & predictionMask)) & 0xFF;
  }
}
