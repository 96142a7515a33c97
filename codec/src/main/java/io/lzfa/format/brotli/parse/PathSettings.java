package io.lzfa.format.brotli.parse;

/**
 * How hard the shortest-path parser tries.
 *
 * @param arrivals the ways to each position that are followed up
 * @param starts the lengths of each match that are weighed, from the longest down
 * @param niceLength in the middle of a copy this long, nothing else is tried
 * @param skipLength the finder passes over the middle of a match that goes on for so long
 * @param passes how often a chunk's early stretches are parsed; the later ones are parsed once
 * @param firstPasses the same for its first stretch, whose first prices are guesses
 * @param wordLength no word is sought where the window has a match this long
 * @param tails whether words are also sought without their first bytes
 */
public record PathSettings(
    int arrivals,
    int starts,
    int niceLength,
    int skipLength,
    int passes,
    int firstPasses,
    int wordLength,
    boolean tails) {}
