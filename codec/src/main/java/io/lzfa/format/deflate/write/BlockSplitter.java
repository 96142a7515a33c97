package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.END;
import static io.lzfa.format.deflate.write.Alphabet.FIRST_DISTANCE;

import io.lzfa.entropy.Log2;
import java.util.Arrays;

/**
 * Chooses where blocks end. It cuts a parse into short blocks, joins neighbours for as long as an
 * estimate says that it pays, and moves each cut to the token where the codes on its two sides
 * change places as the cheaper.
 */
final class BlockSplitter {
  private static final int MAX_CUTS = 1024;

  /** The most heap that the rows of {@link Blocks} take, with a round's old cuts beside the new. */
  static final long MEMORY = 2L * MAX_CUTS * Integer.BYTES * (Alphabet.SIZE + 16);

  // A header's size, roughly: a fixed part, and so much for each symbol that occurs.
  private static final float HEADER_BITS = 150;
  private static final float HEADER_BITS_PER_SYMBOL = 2.5f;

  /** With headers at this share of their size, the estimate proposes cuts that may just pay. */
  private static final float PROPOSING_SHARE = 0.5f;

  // A block is lengthened cut by cut, until it loses so many bits or passes so many cuts.
  private static final int HOPELESS_BITS = 600;
  private static final int MAX_JOINED = 24;

  /** A cut may move by so many times the spacing of the first ones. */
  private static final int REACH = 2;

  private final BlockCode code;
  private final int cutSpacing;
  private final int[] counts = new int[Alphabet.SIZE];
  private final Prices left = new Prices();
  private final Prices right = new Prices();

  // By cut: its neighbours, the size of the block after it, and of the two around it if joined.
  private int[] nextCuts = new int[0];
  private int[] previousCuts = new int[0];
  private float[] sizes = new float[0];
  private float[] savings = new float[0];

  BlockSplitter(BlockCode code, int cutSpacing) {
    this.code = code;
    this.cutSpacing = cutSpacing;
  }

  /** Cuts a parse by estimates alone. */
  void split(Tokens tokens, Blocks blocks) {
    propose(tokens, 1, blocks);
  }

  /** Cuts a new parse at about the given tokens. */
  void adjust(Tokens tokens, int[] cuts, Blocks blocks) {
    blocks.clear();
    for (int cut : cuts) {
      blocks.add(tokens, cut);
    }
    settleAndJoin(tokens, 1, blocks);
  }

  /**
   * Cuts a parse by real sizes, at the best of more places than the estimates favour.
   *
   * @param oldCuts tokens at which to weigh a cut in any case
   */
  void splitExactly(Tokens tokens, int[] oldCuts, Blocks blocks) {
    propose(tokens, PROPOSING_SHARE, blocks);
    int[] cuts = Arrays.copyOf(oldCuts, oldCuts.length + blocks.count());
    for (int block = 0; block < blocks.count(); block++) {
      cuts[oldCuts.length + block] = blocks.tokenStart(block + 1);
    }
    Arrays.sort(cuts);
    blocks.clear();
    for (int i = 0; i < cuts.length; i++) {
      if (i == 0 || cuts[i] != cuts[i - 1]) {
        blocks.add(tokens, cuts[i]);
      }
    }
    keepCheapestCuts(blocks);
  }

  private void propose(Tokens tokens, float headerShare, Blocks blocks) {
    int size = tokens.size();
    int count = Math.max(1, Math.min(MAX_CUTS, size / cutSpacing));
    blocks.clear();
    for (int block = 1; block <= count; block++) {
      blocks.add(tokens, (int) ((long) size * block / count));
    }
    join(blocks, headerShare);
    settleAndJoin(tokens, headerShare, blocks);
  }

  private void settleAndJoin(Tokens tokens, float headerShare, Blocks blocks) {
    int reach = REACH * Math.max(cutSpacing, tokens.size() / MAX_CUTS);
    for (int cut = 1; cut < blocks.count(); cut++) {
      settle(tokens, blocks, cut, reach);
    }
    join(blocks, headerShare);
  }

  private void reserve(int cuts) {
    if (nextCuts.length < cuts) {
      nextCuts = new int[cuts];
      previousCuts = new int[cuts];
      sizes = new float[cuts];
      savings = new float[cuts];
    }
  }

  /** Removes the cut whose removal saves most, while any saves something. */
  private void join(Blocks blocks, float headerShare) {
    int end = blocks.count();
    if (end == 1) {
      return;
    }
    reserve(end + 1);
    for (int cut = 0; cut < end; cut++) {
      nextCuts[cut] = cut + 1;
      previousCuts[cut + 1] = cut;
      sizes[cut] = estimate(blocks, cut, cut + 1, headerShare);
      weighRemoval(blocks, cut, headerShare);
    }
    for (int cut = mostSaving(end); cut > 0; cut = mostSaving(end)) {
      int before = previousCuts[cut];
      int after = nextCuts[cut];
      sizes[before] += sizes[cut] - savings[cut];
      savings[cut] = 0;
      nextCuts[before] = after;
      previousCuts[after] = before;
      weighRemoval(blocks, before, headerShare);
      weighRemoval(blocks, after, headerShare);
    }
    blocks.keep(nextCuts);
  }

  private int mostSaving(int end) {
    int best = 0;
    float most = 0;
    for (int cut = 1; cut < end; cut++) {
      if (savings[cut] > most) {
        most = savings[cut];
        best = cut;
      }
    }
    return best;
  }

  private void weighRemoval(Blocks blocks, int cut, float headerShare) {
    if (cut > 0 && cut < blocks.count()) {
      int before = previousCuts[cut];
      float joined = estimate(blocks, before, nextCuts[cut], headerShare);
      savings[cut] = sizes[before] + sizes[cut] - joined;
    }
  }

  private float estimate(Blocks blocks, int from, int to, float headerShare) {
    int length = blocks.counts(from, to, counts);
    int used = 0;
    for (int symbol = 0; symbol < END; symbol++) {
      used += -counts[symbol] >>> 31;
    }
    float coded =
        Log2.entropy(counts, 0, FIRST_DISTANCE)
            + Log2.entropy(counts, FIRST_DISTANCE, END)
            + Alphabet.extraBits(counts)
            + headerShare * (HEADER_BITS + HEADER_BITS_PER_SYMBOL * used);
    return Math.min(coded, (float) BlockWriter.storedBits(length));
  }

  /** Moves a cut to where the tokens near it cost least, each at the prices of its side. */
  private void settle(Tokens tokens, Blocks blocks, int cut, int reach) {
    blocks.counts(cut - 1, cut, counts);
    left.setFromCounts(counts);
    blocks.counts(cut, cut + 1, counts);
    right.setFromCounts(counts);
    int from = Math.max(blocks.tokenStart(cut - 1) + 1, blocks.tokenStart(cut) - reach);
    int to = Math.min(blocks.tokenStart(cut + 1) - 1, blocks.tokenStart(cut) + reach);
    int best = from;
    int least = 0;
    int cost = 0;
    for (int i = from; i < to; i++) {
      cost += left.ofToken(tokens.get(i)) - right.ofToken(tokens.get(i));
      if (cost < least) {
        least = cost;
        best = i + 1;
      }
    }
    blocks.moveCut(tokens, cut, best);
  }

  /** A shortest path over the cuts, from the last to the first. */
  private void keepCheapestCuts(Blocks blocks) {
    int end = blocks.count();
    reserve(end + 1);
    long[] bitsToEnd = new long[end + 1];
    for (int from = end - 1; from >= 0; from--) {
      bitsToEnd[from] = Long.MAX_VALUE;
      int last = Math.min(end, from + MAX_JOINED);
      for (int to = from + 1; to <= last; to++) {
        if (weighBlock(blocks, from, to, bitsToEnd) > HOPELESS_BITS) {
          break;
        }
      }
      if (from + 1 < end && nextCuts[from + 1] > last) {
        weighBlock(blocks, from, nextCuts[from + 1], bitsToEnd);
      }
    }
    blocks.keep(nextCuts);
  }

  /** Takes a block as the way on from a cut if it is the best so far. Returns what it loses. */
  private long weighBlock(Blocks blocks, int from, int to, long[] bitsToEnd) {
    int length = blocks.counts(from, to, counts);
    long bits = bitsToEnd[to] + Math.min(code.fit(counts, 0), BlockWriter.storedBits(length));
    if (bits <= bitsToEnd[from]) {
      bitsToEnd[from] = bits;
      nextCuts[from] = to;
    }
    return bits - bitsToEnd[from];
  }
}
