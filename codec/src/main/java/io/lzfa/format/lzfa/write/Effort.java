package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.ans.TableSet;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.parse.PriceModel;

/**
 * How hard a {@link BlockWriter} tries, and how much size it gives up for decoding speed.
 *
 * @param rules how many context rules are weighed for each stream; 0 for plain blocks
 * @param tables the most tables a stream gets
 * @param rounds how often each context reconsiders its table
 * @param toll the bits that the time of decoding one copy is worth. All else that takes a decoder
 *     time is charged a toll in proportion. Those for tables and contexts are below their time,
 *     since some kinds of text would lose several percent to them.
 */
public record Effort(int rules, int tables, int rounds, int toll) {
  /** Weighs every rule there is. */
  public static final int ALL_RULES = Integer.MAX_VALUE;

  /** Enough symbols to rank the rules by. */
  private static final int QUICK_SAMPLE = 1 << 15;

  /** The same with size first, for a text so short that its decoding time hardly counts. */
  public Effort sizeFirst() {
    return new Effort(rules, TableSet.MAX_TABLES, rounds, Math.min(toll, 1));
  }

  public boolean plain() {
    return rules == 0;
  }

  /** Whether a {@link RuleSearch} goes beyond its menu. */
  boolean climbs() {
    return rounds > 1;
  }

  /** On how many symbols of a stream each rule is tried. */
  int sample() {
    return climbs() ? BlockLimits.MAX_CONTENT : QUICK_SAMPLE;
  }

  // The parser's tolls, in its prices.

  int copyToll() {
    return toll * PriceModel.BIT;
  }

  /** A repeat has no distance to decode, and its source is in the cache. */
  int repeatToll() {
    return copyToll() / 2;
  }

  /** Starting and ending a run takes as long as a literal or two. */
  int firstLiteralToll() {
    return copyToll() / 2;
  }

  int laterLiteralToll() {
    return copyToll() * 7 / 32;
  }

  // The block encoder's tolls, in bits.

  /** For each distance whose low bits are a symbol of their own. */
  float lowBitsToll() {
    return toll / 32f;
  }

  /** For each symbol that is decoded with contexts. */
  float contextToll() {
    return toll / 64f;
  }

  int tableToll() {
    return toll * 100;
  }

  public int blockToll() {
    return toll * 500;
  }
}
