package io.lzfa.block;

import io.lzfa.entropy.Histograms;
import io.lzfa.parse.Sequences;

/** A parse as the symbols of a table-coded block, and the context rule that suits each stream. */
final class BlockSymbols {
  /** Coding the low bits apart slows decoding, so it must save this many bits a distance. */
  private static final float LOW_BITS_TOLL = 0.02f;

  private final SymbolLog[] logs = new SymbolLog[SymbolStream.COUNT];
  private final ContextRule[] rules = new ContextRule[SymbolStream.COUNT];
  private final Histograms histograms = new Histograms();
  private int lowBits;

  BlockSymbols() {
    for (int i = 0; i < logs.length; i++) {
      logs[i] = new SymbolLog();
      rules[i] = ContextRule.NONE;
    }
  }

  @SuppressWarnings("EnumOrdinal") // Only an index into this object's arrays.
  SymbolLog log(SymbolStream stream) {
    return logs[stream.ordinal()];
  }

  @SuppressWarnings("EnumOrdinal")
  ContextRule rule(SymbolStream stream) {
    return rules[stream.ordinal()];
  }

  /** How many low bits of each new distance are a symbol of their own. */
  int lowBits() {
    return lowBits;
  }

  /** The histograms of a stream under its rule, valid until the next call. */
  Histograms histograms(SymbolStream stream) {
    log(stream).count(rule(stream), histograms);
    return histograms;
  }

  /** Takes the parse of {@code text[from, to)}, advancing {@code repeats} past it. */
  @SuppressWarnings("EnumOrdinal")
  void take(byte[] text, int from, int to, Sequences parse, Repeats repeats, Effort effort) {
    lowBits = effort.triesLowBits() ? chooseLowBits(parse, repeats) : 0;
    int literals = to - from;
    for (int i = 0; i < parse.size(); i++) {
      literals -= parse.length(i);
    }
    for (SymbolStream stream : SymbolStream.values()) {
      log(stream).clear();
      log(stream).reserve(stream == SymbolStream.LATER_LITERAL ? literals : parse.size() + 1);
    }
    addSequences(text, from, parse, repeats);
    for (SymbolStream stream : SymbolStream.values()) {
      rules[stream.ordinal()] = RuleMenu.choose(stream, log(stream), effort.rules(), histograms);
    }
  }

  private void addSequences(byte[] text, int from, Sequences parse, Repeats repeats) {
    SymbolLog heads = log(SymbolStream.HEAD);
    SymbolLog lengths = log(SymbolStream.LENGTH);
    SymbolLog distances = log(SymbolStream.DISTANCE);
    SymbolLog lows = log(SymbolStream.LOW_BITS);
    int position = from;
    int word = 0;
    for (int i = 0; i < parse.size(); i++) {
      int run = parse.run(i);
      int distance = parse.distance(i);
      int kind = repeats.kindOf(distance);
      int head = Words.head(run, kind);
      int lengthSlot = Slots.LENGTH.slot(parse.length(i) - 1);
      heads.add(Words.with(word, Words.POSITION, position), head);
      addLiterals(text, position, run, repeats.first);
      position += run;
      word = Words.with(Words.with(word, Words.HEAD, head), Words.POSITION, position);
      lengths.add(word, lengthSlot);
      word = Words.with(word, Words.LENGTH, lengthSlot);
      if (kind == Repeats.NEW) {
        int slot = Slots.DISTANCE.slot((distance - 1) >>> lowBits);
        distances.add(word, slot);
        word = Words.with(word, Words.DISTANCE, slot);
        if (lowBits > 0) {
          lows.add(word, (distance - 1) & ((1 << lowBits) - 1));
        }
      }
      repeats.use(kind, distance);
      position += parse.length(i);
    }
    addLiterals(text, position, parse.trailingLiterals(), repeats.first);
  }

  private void addLiterals(byte[] text, int from, int run, int lastDistance) {
    if (run > 0) {
      log(SymbolStream.FIRST_LITERAL).add(Words.literal(text, from, lastDistance), text[from]);
      SymbolLog later = log(SymbolStream.LATER_LITERAL);
      for (int at = from + 1; at < from + run; at++) {
        later.add(Words.literal(text, at, lastDistance), text[at]);
      }
    }
  }

  private int chooseLowBits(Sequences parse, Repeats start) {
    int bits = TableFormat.MAX_LOW_BITS;
    Repeats repeats = new Repeats();
    repeats.copyFrom(start);
    int[] whole = new int[Slots.DISTANCE.count()];
    int[] upper = new int[Slots.DISTANCE.count()];
    histograms.reset(upper.length, parse.size());
    int count = 0;
    for (int i = 0; i < parse.size(); i++) {
      int distance = parse.distance(i);
      int kind = repeats.kindOf(distance);
      if (kind == Repeats.NEW) {
        int slot = Slots.DISTANCE.slot((distance - 1) >>> bits);
        whole[Slots.DISTANCE.slot(distance - 1)]++;
        upper[slot]++;
        histograms.add(slot, (distance - 1) & ((1 << bits) - 1));
        count++;
      }
      repeats.use(kind, distance);
    }
    float apart = distanceBits(upper) + histograms.estimateBits() + count * LOW_BITS_TOLL;
    return apart < distanceBits(whole) ? bits : 0;
  }

  private static float distanceBits(int[] slotCounts) {
    float bits = io.lzfa.entropy.Log2.entropy(slotCounts, 0, slotCounts.length);
    for (int slot = 0; slot < slotCounts.length; slot++) {
      bits += (float) slotCounts[slot] * Slots.DISTANCE.extraBits(slot);
    }
    return bits;
  }
}
