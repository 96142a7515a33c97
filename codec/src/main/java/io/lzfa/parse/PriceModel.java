package io.lzfa.parse;

import io.lzfa.lz77.RepeatDistances;

/**
 * What a format charges for literals and copies, in 1/{@link #BIT} bits, and how it learns.
 *
 * <p>A <em>state</em> sums up, in the model's own terms, what came before the current run of
 * literals; {@code run} is the length of that run so far. A copy's <em>kind</em> is the rank of its
 * distance among the last {@link #REPEATS} distinct ones, or {@link #NEW_DISTANCE}.
 */
public interface PriceModel {
  /** The price of one bit. */
  int BIT = 32;

  int REPEATS = 3;
  int NEW_DISTANCE = RepeatDistances.NEW;

  /** The shortest copy that the format has for a new distance; at least 2. */
  int shortestCopy();

  /** The shortest copy that the format has for a repeated distance; at least 1. */
  int shortestRepeat();

  /** The price of coding {@code text[position]} as a literal. */
  int literal(byte[] text, int position, int state, int run, int lastDistance);

  /** The price of ending the run with a copy, before its length and distance. */
  int copyStart(int state, int run, int kind);

  /** What {@link #length} needs to know of a copy. */
  int lengthContext(int state, int run, int kind);

  int length(int lengthContext, int length);

  /** What {@link #distance} needs to know of a new distance. */
  int distanceCode(int distance);

  int distance(int distanceCode, int length);

  /** Few copies spend less on their length and new distance. A parser may skip those that do. */
  int cheapCopy();

  /** The state after a copy that starts at {@code position}. */
  int afterCopy(int position, int run, int kind, int length);

  /** Notes a literal that was chosen. */
  void countLiteral(byte[] text, int position, int state, int run, int lastDistance);

  /** Notes a copy that was chosen. */
  void countCopy(int position, int state, int run, int kind, int length, int distance);

  /** Lets the prices follow what was noted. Between two calls they stand still. */
  void updatePrices();
}
