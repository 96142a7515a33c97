package io.lzfa.block;

import io.lzfa.entropy.TableSet;
import io.lzfa.parse.PriceModel;

/**
 * How hard a {@link BlockEncoder} tries, and how much size it gives up for decoding speed.
 *
 * @param rules how many context rules are weighed for each stream; 0 for plain blocks
 * @param tables the most tables a stream gets
 * @param rounds how often each context reconsiders its table
 * @param haste the bits that the time of decoding one copy is worth. All else that takes a decoder
 *     time is charged a toll in proportion, as measured.
 */
public record Effort(int rules, int tables, int rounds, int haste) {
  /** Weighs every rule there is. */
  public static final int ALL_RULES = Integer.MAX_VALUE;

  /** The same with size first, for a text so short that its decoding time hardly counts. */
  public Effort unhurried() {
    return new Effort(rules, TableSet.MAX_TABLES, rounds, Math.min(haste, 1));
  }

  public boolean plain() {
    return rules == 0;
  }

  int copyToll() {
    return haste * PriceModel.BIT;
  }

  int literalToll() {
    return copyToll() * 3 / 16;
  }

  /** In bits, for each distance whose low bits are a symbol of their own. */
  float lowBitsToll() {
    return haste / 32f;
  }

  /** In bits, for each sequence or literal that is decoded with contexts. */
  float contextToll() {
    return haste / 48f;
  }

  /** In bits. */
  int tableToll() {
    return haste * 56;
  }

  /** In bits. */
  public int blockToll() {
    return haste * 700;
  }
}
