package io.lzfa.parse;

/**
 * How much the {@link PricedParser} weighs.
 *
 * @param arrivals how many ways to reach a position are followed up; at least two where {@link
 *     ShortRepeats} are frequent
 * @param starts how many starts are tried for a match, its earliest ones
 * @param niceLength a match that reaches this far ahead is taken without being weighed
 */
public record ParserSettings(int arrivals, int starts, int niceLength) {
  /** The bits by which the best arrival must lead for another to be given up. */
  int lead() {
    return Math.min(12, 1 + 4 * arrivals);
  }
}
