package io.lzfa.format.brotli.parse;

/**
 * How hard the shortest-path parser tries.
 *
 * @param arrivals the ways to each position that are followed up
 * @param starts the lengths of each match that are weighed, from the longest down
 * @param niceLength a copy this long is taken at once
 * @param passes how often each stretch is parsed
 * @param firstPasses the same for a chunk's first stretch, whose first prices are guesses
 * @param wordLength no word is sought where the window has a match this long
 * @param tails whether words are also sought without their first bytes
 */
public record PathSettings(
    int arrivals,
    int starts,
    int niceLength,
    int passes,
    int firstPasses,
    int wordLength,
    boolean tails) {}
