package io.lzfa.format.deflate.write;

import java.util.Random;

/**
 * Parses one block again and again, each time at prices from the last parse, and keeps the best.
 * That soon settles, since a rare symbol is dear and so stays rare. Restarts from disturbed prices
 * look for better places to settle. Both ideas are from Vandevenne and Alakuijala's Zopfli.
 */
final class BlockRefiner {
  /** Prices creep towards where they settle, so a step is lengthened by this share. */
  private static final float OVERSHOOT = 0.5f;

  /** What the counts still weigh beside the code's whole bits: enough to break ties. */
  private static final float COUNTS_SHARE = 0.2f;

  /** How far a restart moves a price. */
  private static final float DISTURBANCE_BITS = 1;

  private final Lattice lattice;
  private final BlockCode code;
  private final int restarts;
  private final Prices prices = new Prices();
  private final Prices other = new Prices();
  private final Random random = new Random(0);
  private final int[] counts = new int[Alphabet.SIZE];
  private final int[] bestCounts = new int[Alphabet.SIZE];

  // The block, where its tokens start in the output, and its least size so far.
  private int from;
  private int to;
  private int firstToken;
  private long leastBits;

  BlockRefiner(Lattice lattice, BlockCode code, int restarts) {
    this.lattice = lattice;
    this.code = code;
    this.restarts = restarts;
  }

  /** Appends to {@code out} a block of the text at {@code start}, or a smaller parse of it. */
  void refine(int start, Tokens tokens, Blocks blocks, int block, Tokens out) {
    from = start + blocks.textStart(block);
    to = from + blocks.counts(block, block + 1, bestCounts);
    firstToken = out.size();
    out.addAll(tokens, blocks.tokenStart(block), blocks.tokenStart(block + 1));
    leastBits = code.fit(bestCounts, 0);

    prices.setFromCounts(bestCounts);
    descend(out);
    random.setSeed(0);
    for (int restart = 0; restart < restarts; restart++) {
      prices.setFromCounts(bestCounts);
      disturb(restart);
      descend(out);
      parseAtCode(out);
    }
  }

  /** Too many literals are the commonest trap. */
  private void disturb(int restart) {
    for (int symbol = 0; symbol < Alphabet.END; symbol++) {
      float share =
          restart > 0 ? 2 * random.nextFloat() - 1 : symbol < Alphabet.END_OF_BLOCK ? 1 : 0;
      prices.add(symbol, share * DISTURBANCE_BITS);
    }
  }

  private void descend(Tokens out) {
    parse(out);
    other.setFromCounts(counts);
    prices.moveTowards(other, 1 + OVERSHOOT);
    parse(out);
    parseAtCode(out);
  }

  private void parseAtCode(Tokens out) {
    prices.setFromCode(code.lengths());
    other.setFromCounts(counts);
    prices.moveTowards(other, COUNTS_SHARE);
    parse(out);
  }

  private void parse(Tokens out) {
    lattice.parse(from, to, prices, counts);
    long bits = code.fit(counts, 0);
    if (bits < leastBits) {
      leastBits = bits;
      System.arraycopy(counts, 0, bestCounts, 0, counts.length);
      out.resize(firstToken);
      lattice.addTo(out);
    }
  }
}
