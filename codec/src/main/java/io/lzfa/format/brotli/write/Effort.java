package io.lzfa.format.brotli.write;

/**
 * How hard the writer of meta-blocks tries.
 *
 * @param types the most block types of each kind of symbol, up to 64
 * @param codes the most prefix codes for literals, and for distances, up to 256
 * @param cuts how often the blocks are cut anew before contexts are told apart
 * @param contextCuts how often after that
 * @param stepBits blocks end at multiples of two to this power
 * @param tries the smoothed codes that are weighed against each optimal one, up to 6
 */
public record Effort(int types, int codes, int cuts, int contextCuts, int stepBits, int tries) {
  /** So many of a type's literals decide its context mode. */
  int modeSample() {
    return tries == 0 ? 1 << 13 : 1 << 16;
  }

  /** So many of a meta-block's copies decide its distance parameters. */
  int distanceSample() {
    return tries == 0 ? 1 << 11 : 1 << 14;
  }

  /** Whether the forms that seldom win are weighed too: of distance codes, and of context maps. */
  boolean isThorough() {
    return tries > 1;
  }
}
