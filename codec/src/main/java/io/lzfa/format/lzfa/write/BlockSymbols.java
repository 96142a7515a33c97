package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.Log2;
import io.lzfa.entropy.ans.Clustering;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.Slots;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A parse as the symbols of a table-coded block, and the context rule that suits each stream. */
final class BlockSymbols {
  private final Map<SymbolStream, SymbolLog> logs = new EnumMap<>(SymbolStream.class);
  private final Map<SymbolStream, List<ContextRule>> shortlists = new EnumMap<>(SymbolStream.class);
  private final SymbolLog firstLiterals = log(SymbolStream.FIRST_LITERAL);
  private final SymbolLog laterLiterals = log(SymbolStream.LATER_LITERAL);
  private final Histograms histograms = new Histograms();
  private int lowBits;
  private boolean contextsPay;

  SymbolLog log(SymbolStream stream) {
    return logs.computeIfAbsent(stream, unused -> new SymbolLog());
  }

  ContextRule rule(SymbolStream stream) {
    return shortlist(stream).get(0);
  }

  private List<ContextRule> shortlist(SymbolStream stream) {
    return shortlists.getOrDefault(stream, List.of(ContextRule.NONE));
  }

  /** How many low bits of each new distance are a symbol of their own. */
  int lowBits() {
    return lowBits;
  }

  /** Fits a stream's tables. With effort to spare, it tries each shortlisted rule in earnest. */
  TableSet fit(SymbolStream stream, int maxTables, Effort effort) {
    List<ContextRule> rules = shortlist(stream);
    TableSet best = fit(stream, rules.get(0), maxTables, effort);
    if (rules.size() > 1 && effort.rounds() > 0) {
      float bestBits = bits(best, stream, effort);
      for (ContextRule rule : rules.subList(1, rules.size())) {
        TableSet set = fit(stream, rule, maxTables, effort);
        float bits = bits(set, stream, effort);
        if (bits < bestBits) {
          best = set;
          bestBits = bits;
          shortlists.put(stream, List.of(rule));
        }
      }
    }
    return best;
  }

  private float bits(TableSet set, SymbolStream stream, Effort effort) {
    return set.bits(histograms, stream.stride()) + (float) set.tables() * effort.tableToll();
  }

  private TableSet fit(SymbolStream stream, ContextRule rule, int maxTables, Effort effort) {
    log(stream).count(rule, histograms);
    return Clustering.fit(
        histograms, stream.alphabet, maxTables, effort.rounds(), effort.tableToll());
  }

  /** Takes the parse of {@code text[from, to)}, advancing {@code repeats} past it. */
  void take(
      byte[] text, int from, int to, Sequences parse, RepeatDistances repeats, Effort effort) {
    lowBits = chooseLowBits(parse, repeats, effort);
    int literals = to - from;
    for (int i = 0; i < parse.size(); i++) {
      literals -= parse.length(i);
    }
    for (SymbolStream stream : SymbolStream.values()) {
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

  private void chooseRules(Effort effort, SymbolStream... streamsOfOneLoop) {
    float gain = 0;
    for (SymbolStream stream : streamsOfOneLoop) {
      RuleSearch search = new RuleSearch(stream, log(stream), effort, histograms);
      shortlists.put(stream, search.shortlist());
      gain += search.savedBits() - effort.contextToll() * log(stream).size();
    }
    contextsPay |= gain >= 0;
    if (!contextsPay) {
      shortlists.keySet().removeAll(List.of(streamsOfOneLoop));
    }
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
    RepeatDistances repeats = FrameFormat.firstRepeats();
    repeats.copyFrom(start);
    int[] whole = new int[Slots.DISTANCE.count()];
    int[] upper = new int[Slots.DISTANCE.count()];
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
    float apart =
        distanceBits(upper) + histograms.estimateBits(3)[0] + count * effort.lowBitsToll();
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
