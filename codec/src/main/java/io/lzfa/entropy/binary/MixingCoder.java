package io.lzfa.entropy.binary;

import java.util.Arrays;

/**
 * Codes values of up to four bits under four contexts at once. Each context hashes to a slot of 16
 * {@link Counter}s, one for each node of the value's bit tree, and a weighted sum of their log-odds
 * predicts the bit. Weights and counters both learn. Contexts that collide simply share a slot.
 * This is the logistic mixing, with a slot for each nibble, of Mahoney's PAQ; see his "Data
 * Compression Explained".
 */
public final class MixingCoder {
  private static final int INPUTS = 4;
  private static final int SLOT_BITS = 4;
  private static final int INPUT_PRECISION = 12;

  /** Log-odds are in 256ths, and stay within this bound. */
  private static final int MAX_ODDS = 2815;

  private static final int INITIAL_WEIGHT = 20_000;
  private static final int LEARNING_SHIFT = 15;
  private static final short[] LOG_ODDS = new short[1 << INPUT_PRECISION];
  private static final int[] FRESH_SLOT = new int[1 << SLOT_BITS];
  private static final char[] PROBABILITY = new char[2 * MAX_ODDS + 1];

  /** With a 16-byte array header, this puts each slot in one cache line. */
  private static final int FIRST_SLOT = 12;

  static {
    for (int odds = 0; odds <= MAX_ODDS; odds++) {
      int probability = (int) (65536 / (1 + StrictMath.exp(-odds / 256.0)));
      PROBABILITY[MAX_ODDS + odds] = (char) probability;
      PROBABILITY[MAX_ODDS - odds] = (char) (65536 - probability);
    }
    int odds = -MAX_ODDS;
    for (int i = 0; i < LOG_ODDS.length; i++) {
      while (PROBABILITY[MAX_ODDS + odds] < 16 * i + 8) {
        odds++;
      }
      LOG_ODDS[i] = (short) odds;
    }
  }

  private final int[] counters;
  private final int[] weights;
  private final int hashShift;

  /** The slots of the first calls, so that a short message is forgotten quickly. */
  private final int[] visited = new int[1 << 11];

  private long calls;

  /** Makes a coder with 2 to the power {@code slotBits} slots of 64 bytes. */
  public MixingCoder(int slotBits, int weightSets) {
    counters = new int[FIRST_SLOT + (1 << (slotBits + SLOT_BITS))];
    weights = new int[(weightSets * INPUTS) << SLOT_BITS];
    Arrays.fill(weights, INITIAL_WEIGHT);
    hashShift = 32 - slotBits;
  }

  /** Forgets what was learned. */
  public void reset() {
    if (calls * INPUTS > visited.length) {
      Arrays.fill(counters, 0);
    } else {
      for (int i = 0; i < calls * INPUTS; i++) {
        System.arraycopy(FRESH_SLOT, 0, counters, visited[i], 1 << SLOT_BITS);
      }
    }
    calls = 0;
    Arrays.fill(weights, INITIAL_WEIGHT);
  }

  /** Codes the low {@code bits} bits of {@code value}, and returns them. */
  public int code(
      BinaryCoder coder, int value, int bits, int weightSet, int a, int b, int c, int d) {
    int slotA = slot(a, 4 * weightSet);
    int slotB = slot(b, 4 * weightSet + 1);
    int slotC = slot(c, 4 * weightSet + 2);
    int slotD = slot(d, 4 * weightSet + 3);
    int visit = ((int) calls++ * INPUTS) & (visited.length - 1);
    visited[visit] = slotA;
    visited[visit + 1] = slotB;
    visited[visit + 2] = slotC;
    visited[visit + 3] = slotD;
    int[] counter = counters;
    int[] weight = weights;
    int node = 1;
    for (int i = bits - 1; i >= 0; i--) {
      int counterA = counter[slotA + node];
      int counterB = counter[slotB + node];
      int counterC = counter[slotC + node];
      int counterD = counter[slotD + node];
      int oddsA = logOdds(counterA);
      int oddsB = logOdds(counterB);
      int oddsC = logOdds(counterC);
      int oddsD = logOdds(counterD);
      int w = ((weightSet << SLOT_BITS) + node) * INPUTS;
      long sum =
          (long) weight[w] * oddsA
              + (long) weight[w + 1] * oddsB
              + (long) weight[w + 2] * oddsC
              + (long) weight[w + 3] * oddsD;
      int odds = Math.max(-MAX_ODDS, Math.min(MAX_ODDS, (int) (sum >> 16)));
      int probability = PROBABILITY[MAX_ODDS + odds];
      int bit = coder.code((value >>> i) & 1, probability);
      int error = (bit << 16) - probability;
      weight[w] += weightStep(error, oddsA);
      weight[w + 1] += weightStep(error, oddsB);
      weight[w + 2] += weightStep(error, oddsC);
      weight[w + 3] += weightStep(error, oddsD);
      counter[slotA + node] = Counter.update(counterA, bit);
      counter[slotB + node] = Counter.update(counterB, bit);
      counter[slotC + node] = Counter.update(counterC, bit);
      counter[slotD + node] = Counter.update(counterD, bit);
      node = 2 * node + bit;
    }
    return node - (1 << bits);
  }

  private int slot(int context, int salt) {
    int hash = (context + salt * 0x3D4D_51CB) * 0x9E37_79B1;
    return FIRST_SLOT + ((hash >>> hashShift) << SLOT_BITS);
  }

  private static int logOdds(int counter) {
    return LOG_ODDS[Counter.probability(counter, INPUT_PRECISION)];
  }

  private static int weightStep(int error, int odds) {
    return (error * odds + (1 << (LEARNING_SHIFT - 1))) >> LEARNING_SHIFT;
  }
}
