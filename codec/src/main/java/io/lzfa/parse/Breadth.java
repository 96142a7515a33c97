package io.lzfa.parse;

/**
 * How much the {@link OptimalParser} weighs.
 *
 * @param arrivals how many ways to reach a position are followed up; at least two where short
 *     copies with repeated distances are frequent
 * @param starts how many starts are tried for a match, its earliest ones
 * @param niceLength a match that reaches this far ahead is taken without being weighed
 */
public record Breadth(int arrivals, int starts, int niceLength) {}
