package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.Log2;
import io.lzfa.entropy.ans.Clustering;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.entropy.ans.TableSetMeter;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.Slots;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A parse as the symbols of a table-coded block, and the context rule that suits each stream. */
final class BlockSymbols {
  /** What a symbol is taken to cost in a table of low bits. */
  private static final float[] LOW_SYMBOL_BITS = {3};

  private final Map<SymbolStream, SymbolLog> logs = new EnumMap<>(SymbolStream.class);
  private final Map<SymbolStream, List<ContextRule>> shortlists = new EnumMap<>(SymbolStream.class);
  private final SymbolLog firstLiterals = log(SymbolStream.FIRST_LITERAL);
  private final SymbolLog laterLiterals = log(SymbolStream.LATER_LITERAL);
  private final Histograms histograms = new Histograms();
  private final RuleSearch search = new RuleSearch(histograms);
  private final Clustering clustering = new Clustering();
  private final TableSetMeter meter = new TableSetMeter();
  private final TableSet[] sets = {new TableSet(), new TableSet()};

  // What the choice of the low bits works with.
  private final RepeatDistances trialRepeats = FrameFormat.firstRepeats();
  private final int[] whole = new int[Slots.DISTANCE.count()];
  private final int[] upper = new int[Slots.DISTANCE.count()];
  private final float[] lowBitsSize = new float[1];

  private int lowBits;
  private boolean contextsPay;

  SymbolLog log(SymbolStream stream) {
    return logs.computeIfAbsent(stream, unused -> new SymbolLog());
  }

  ContextRule rule(SymbolStream stream) {
    return shortlist(stream).isEmpty() ? ContextRule.NONE : shortlist(stream).get(0);
  }

  /** Empty for a stream without contexts. */
  private List<ContextRule> shortlist(SymbolStream stream) {
    return shortlists.computeIfAbsent(stream, unused -> new ArrayList<>());
  }

  /** How many low bits of each new distance are a symbol of their own. */
  int lowBits() {
    return lowBits;
  }

  /**
   * Fits a stream's tables. With effort to spare, it tries each shortlisted rule in earnest. The
   * result lasts until the next call.
   */
  TableSet fit(SymbolStream stream, int maxTables, Effort effort) {
    List<ContextRule> rules = shortlist(stream);
    TableSet best = fit(stream, rule(stream), maxTables, effort, sets[0]);
    if (rules.size() > 1 && effort.rounds() > 0) {
      float bestBits = bits(best, stream, effort);
      int spare = 1;
      for (int i = 1; i < rules.size(); i++) {
        TableSet set = fit(stream, rules.get(i), maxTables, effort, sets[spare]);
        float bits = bits(set, stream, effort);
        if (bits < bestBits) {
          best = set;
          bestBits = bits;
          spare ^= 1;
          Collections.swap(rules, 0, i);
        }
      }
    }
    return best;
  }

  private float bits(TableSet set, SymbolStream stream, Effort effort) {
    return meter.bits(set, histograms, stream.stride()) + (float) set.tables() * effort.tableToll();
  }

  private TableSet fit(
      SymbolStream stream, ContextRule rule, int maxTables, Effort effort, TableSet out) {
    log(stream).count(rule, histograms);
    return clustering.fit(
        histograms, stream.alphabet, maxTables, effort.rounds(), effort.tableToll(), out);
  }

  /** Takes a parse that starts at {@code text[from]}, advancing {@code repeats} past it. */
  void take(byte[] text, int from, Sequences parse, RepeatDistances repeats, Effort effort) {
    lowBits = chooseLowBits(parse, repeats, effort);
    int literals = parse.literals();
    for (int i = 0; i < SymbolStream.COUNT; i++) {
      SymbolStream stream = SymbolStream.of(i);
      log(stream).clear();
      log(stream).reserve(stream == SymbolStream.LATER_LITERAL ? literals : parse.size() + 1);
    }
    addSequences(text, from, parse, repeats);
    chooseRules(effort);
  }

  /** Each of the decoder's loops has a faster twin, which needs those before it to be fast too. */
  private void chooseRules(Effort effort) {
    contextsPay = false;
    chooseRules(effort, SymbolStream.HEAD, SymbolStream.LENGTH);
    contextsPay |= lowBits > 0;
    chooseRules(effort, SymbolStream.DISTANCE, SymbolStream.LOW_BITS);
    chooseRules(effort, SymbolStream.FIRST_LITERAL, SymbolStream.LATER_LITERAL);
  }

  /** Chooses for the two streams of one loop. */
  private void chooseRules(Effort effort, SymbolStream first, SymbolStream second) {
    contextsPay |= gain(first, effort) + gain(second, effort) >= 0;
    if (!contextsPay) {
      shortlist(first).clear();
      shortlist(second).clear();
    }
  }

  private float gain(SymbolStream stream, Effort effort) {
    search.search(stream, log(stream), effort, shortlist(stream));
    return search.savedBits() - effort.contextToll() * log(stream).size();
  }

  /** Whether the last parse is worth more than a plain block. */
  boolean contextsPay() {
    return contextsPay;
  }

  private void addSequences(byte[] text, int from, Sequences parse, RepeatDistances repeats) {
    SymbolLog heads = log(SymbolStream.HEAD);
    SymbolLog lengths = log(SymbolStream.LENGTH);
    SymbolLog distances = log(SymbolStream.DISTANCE);
    SymbolLog lows = log(SymbolStream.LOW_BITS);
    int position = from;
    int word = 0;
    int slot = 0;
    for (int i = 0; i < parse.size(); i++) {
      int run = parse.run(i);
      int distance = parse.distance(i);
      int kind = repeats.kindOf(distance);
      int head = Words.head(run, kind);
      int lengthSlot = Slots.LENGTH.slot(parse.length(i) - 1);
      word = Words.with(word, Words.POSITION, position);
      heads.add(word, head);
      addLiterals(text, position, run, repeats.first);
      position += run;
      word = Words.with(word, Words.HEAD, head);
      lengths.add(word, lengthSlot);
      word = Words.with(word, Words.LENGTH, lengthSlot);
      if (kind == RepeatDistances.NEW) {
        int before = Words.with(word, Words.DISTANCE, slot);
        slot = Slots.DISTANCE.slot((distance - 1) >>> lowBits);
        distances.add(before, slot);
        if (lowBits > 0) {
          lows.add(Words.with(word, Words.DISTANCE, slot), (distance - 1) & ((1 << lowBits) - 1));
        }
      }
      repeats.use(kind, distance);
      position += parse.length(i);
    }
    addLiterals(text, position, parse.trailingLiterals(), repeats.first);
  }

  private void addLiterals(byte[] text, int from, int run, int lastDistance) {
    if (run > 0) {
      firstLiterals.add(Words.literal(text, from, lastDistance), text[from]);
      for (int at = from + 1; at < from + run; at++) {
        laterLiterals.add(Words.literal(text, at, lastDistance), text[at]);
      }
    }
  }

  private int chooseLowBits(Sequences parse, RepeatDistances start, Effort effort) {
    int bits = TableFormat.LOW_BITS;
    RepeatDistances repeats = trialRepeats;
    repeats.copyFrom(start);
    Arrays.fill(whole, 0);
    Arrays.fill(upper, 0);
    histograms.reset(upper.length, parse.size());
    int count = 0;
    for (int i = 0; i < parse.size(); i++) {
      int distance = parse.distance(i);
      int kind = repeats.kindOf(distance);
      if (kind == RepeatDistances.NEW) {
        int slot = Slots.DISTANCE.slot((distance - 1) >>> bits);
        whole[Slots.DISTANCE.slot(distance - 1)]++;
        upper[slot]++;
        histograms.add(slot, (distance - 1) & ((1 << bits) - 1));
        count++;
      }
      repeats.use(kind, distance);
    }
    histograms.estimateBits(LOW_SYMBOL_BITS, lowBitsSize);
    float apart = distanceBits(upper) + lowBitsSize[0] + count * effort.lowBitsToll();
    return apart < distanceBits(whole) ? bits : 0;
  }

  private static float distanceBits(int[] slotCounts) {
    float bits = Log2.entropy(slotCounts, 0, slotCounts.length);
    for (int slot = 0; slot < slotCounts.length; slot++) {
      bits += (float) slotCounts[slot] * Slots.DISTANCE.extraBits(slot);
    }
    return bits;
  }
}
