package io.lzfa.format.brotli.write;

/**
 * How hard the writer of meta-blocks tries.
 *
 * @param types the most block types of each kind of symbol, up to 64
 * @param codes the most prefix codes for literals, and for distances, up to 256
 * @param cuts how often the blocks are cut anew before contexts are told apart
 * @param contextCuts how often after that
 * @param granuleBits blocks end at multiples of two to this power
 * @param tries the smoothed codes that are weighed against each optimal one, up to 6
 */
public record Effort(int types, int codes, int cuts, int contextCuts, int granuleBits, int tries) {}
