package io.lzfa.format.deflate;

/**
 * Parses one block again and again, each time at prices from the last parse, and keeps the best.
 */
final class BlockRefiner {
  /** Prices creep towards where they settle, so each step is lengthened by this share. */
  private static final float OVERSHOOT = 0.5f;

  /** What the counts still weigh beside the code's whole bits: enough to break ties. */
  private static final float COUNTS_SHARE = 0.2f;

  private static final int SMOOTHINGS = 1;

  private final ShortestPath path;
  private final BlockCode code;
  private final Prices prices = new Prices();
  private final Prices other = new Prices();

  BlockRefiner(ShortestPath path, BlockCode code) {
    this.path = path;
    this.code = code;
  }

  /**
   * Appends a parse of {@code text[from, to)} if it finds one that is smaller than that with the
   * given counts, which it changes.
   */
  boolean refine(byte[] text, int from, int to, int[] counts, int passes, Tokens out) {
    int mark = out.size();
    long least = code.fit(counts, SMOOTHINGS);
    for (int pass = 0; pass < passes; pass++) {
      prices.setFromCounts(counts);
      if (pass == passes - 1) {
        other.setFromCode(code.lengths());
        prices.moveTowards(other, 1 - COUNTS_SHARE);
      } else if (pass > 0) {
        prices.moveTowards(other, -OVERSHOOT);
      }
      other.moveTowards(prices, 1);
      path.parse(text, from, to, prices, counts);
      long bits = code.fit(counts, SMOOTHINGS);
      if (bits < least) {
        least = bits;
        out.resize(mark);
        path.addTo(out);
      }
    }
    return out.size() > mark;
  }
}
