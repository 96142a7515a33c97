package io.lzfa.format.zstd.write;

import static io.lzfa.format.zstd.write.Alphabet.LENGTHS_START;
import static io.lzfa.format.zstd.write.Alphabet.OFFSETS_START;
import static io.lzfa.format.zstd.write.Alphabet.RUNS_START;

import io.lzfa.entropy.Log2;
import io.lzfa.entropy.huffman.CodeLengths;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.parse.PriceModel;
import java.util.Arrays;

/** What a block charges for each symbol, learned from the parse so far. There are no contexts. */
final class Prices implements PriceModel {
  /** The counts fade so that they stand for about so many symbols. */
  private static final float LITERAL_MEMORY = 4000;

  private static final float SEQUENCE_MEMORY = 1000;

  /** Each symbol counts so much before it has occurred. */
  private static final float FLOOR = 0.5f;

  /** The bytes of a text count as so many literals, while nothing better is known. */
  private static final float GUESS_WEIGHT = 50;

  /** A draft takes copies for so much less. A kind of copy that it never chose would stay dear. */
  private static final int DRAFT_DISCOUNT = 2 * BIT;

  /** Prices stand until so many symbols are new. */
  private static final int STALE = 128;

  /** See {@link #cheapCopy}. */
  private static final int CHEAP_COPY = 11 * BIT;

  /** How far fixed prices of literals go from their entropy to their words' lengths. */
  private static final float WHOLE_BITS = 0.6f;

  /** Runs and lengths below this have their prices in a table. */
  private static final int TABLED = 64;

  private final float[] counts = new float[Alphabet.SYMBOLS];

  /** For each symbol, with its extra bits. */
  private final int[] prices = new int[Alphabet.SYMBOLS];

  /** For each code of a literal length, the price of a run's getting so far. */
  private final int[] reachPrices = new int[Field.LITERAL_LENGTH.codes()];

  private final int[] stepPrices = new int[TABLED];
  private final int[] stopPrices = new int[TABLED];
  private final int[] lengthPrices = new int[TABLED];
  private final byte[] lengths = new byte[HuffmanTree.SYMBOLS];
  private boolean knowsLiterals;
  private boolean frozen;
  private int discount;
  private int fresh;

  void start(WriteDictionary dictionary) {
    dictionary.copyExpectedCounts(counts);
    knowsLiterals = dictionary.code() != null;
    frozen = false;
    discount = 0;
  }

  /** Whether the prices that are set from now on serve a parse that only teaches them. */
  void favourCopies(boolean favoured) {
    discount = favoured ? DRAFT_DISCOUNT : 0;
  }

  /** Sets the first prices. Without a dictionary's, those of literals follow the text's bytes. */
  void guessLiterals(byte[] text, int from, int to) {
    if (!knowsLiterals) {
      float weight = Math.min(1, GUESS_WEIGHT / (to - from));
      for (int at = from; at < to; at++) {
        counts[text[at] & 0xFF] += weight;
      }
    }
    reprice();
  }

  /** Sets the prices of a block with these symbols, and keeps them from following the parse. */
  void fix(WriteDictionary dictionary, int[] symbols, CodeLengths code) {
    dictionary.copyExpectedCounts(counts);
    for (int symbol = 0; symbol < counts.length; symbol++) {
      counts[symbol] += symbols[symbol];
    }
    reprice();

    code.compute(symbols, lengths.length, HuffmanTree.MAX_DEPTH, lengths);
    for (int symbol = 0; symbol < lengths.length; symbol++) {
      int bits = lengths[symbol] == 0 ? HuffmanTree.MAX_DEPTH + 2 : lengths[symbol];
      prices[symbol] += (int) (WHOLE_BITS * (bits * BIT - prices[symbol]));
    }
    frozen = true;
  }

  @Override
  public int shortestCopy() {
    return Field.MIN_MATCH;
  }

  @Override
  public int shortestRepeat() {
    return Field.MIN_MATCH;
  }

  /**
   * A literal pays for its run's going on, and a copy for its stopping. So ways to a position
   * compare fairly, whatever follows them.
   */
  @Override
  public int literal(byte[] text, int position, int state, int run, int lastDistance) {
    return prices[text[position] & 0xFF] + (run < TABLED ? stepPrices[run] : stepPrice(run));
  }

  private int stepPrice(int run) {
    return reachPrices[runCode(run + 1)] - reachPrices[runCode(run)];
  }

  private int stopPrice(int run) {
    return prices[RUNS_START + runCode(run)] - reachPrices[runCode(run)];
  }

  /** The parser's runs go on across blocks, so they can outgrow the format's. */
  private static int runCode(int run) {
    return Field.literalLengthCode(Math.min(run, Frames.MAX_BLOCK - 1));
  }

  @Override
  public int copyStart(int state, int run, int kind) {
    return (run < TABLED ? stopPrices[run] : stopPrice(run))
        + (kind == NEW_DISTANCE ? 0 : prices[OFFSETS_START + repeatCode(run, kind)]);
  }

  private static int repeatCode(int run, int kind) {
    return (kind + Integer.signum(run)) >>> 1;
  }

  @Override
  public int lengthContext(int state, int run, int kind) {
    return 0;
  }

  @Override
  public int length(int lengthContext, int length) {
    return length < TABLED
        ? lengthPrices[length]
        : prices[LENGTHS_START + Field.matchLengthCode(length)];
  }

  /** The code is the price. */
  @Override
  public int distanceCode(int distance) {
    return prices[OFFSETS_START + Field.offsetCode(distance + Field.REPEATS)];
  }

  @Override
  public int distance(int distanceCode, int length) {
    return distanceCode;
  }

  @Override
  public int cheapCopy() {
    return CHEAP_COPY;
  }

  @Override
  public int afterCopy(int position, int run, int kind, int length) {
    return 0;
  }

  @Override
  public void countLiteral(byte[] text, int position, int state, int run, int lastDistance) {
    counts[text[position] & 0xFF]++;
    fresh++;
  }

  @Override
  public void countCopy(int position, int state, int run, int kind, int length, int distance) {
    int offsetCode =
        kind == NEW_DISTANCE ? Field.offsetCode(distance + Field.REPEATS) : repeatCode(run, kind);
    counts[RUNS_START + runCode(run)]++;
    counts[OFFSETS_START + offsetCode]++;
    counts[LENGTHS_START + Field.matchLengthCode(Math.max(length, Field.MIN_MATCH))]++;
    fresh += Field.ALL.size();
  }

  @Override
  public void updatePrices() {
    if (fresh >= STALE && !frozen) {
      reprice();
    }
  }

  void reprice() {
    fresh = 0;
    reprice(Alphabet.LITERALS, LITERAL_MEMORY, BIT, HuffmanTree.MAX_DEPTH * BIT);
    for (Field field : Field.ALL) {
      Alphabet alphabet = Alphabet.of(field);
      reprice(alphabet, SEQUENCE_MEMORY, 0, (field.maxLog() + 1) * BIT);
      for (int code = 0; code < alphabet.size(); code++) {
        prices[alphabet.start() + code] += field.extraBits(code) * BIT;
      }
    }
    repriceRuns();
    for (int length = Field.MIN_MATCH; length < TABLED; length++) {
      lengthPrices[length] =
          Math.max(0, prices[LENGTHS_START + Field.matchLengthCode(length)] - discount);
    }
    // A copy that is too short would be written as literals.
    Arrays.fill(lengthPrices, 0, Field.MIN_MATCH, 32 * BIT);
  }

  private void repriceRuns() {
    float longer = 0;
    for (int code = reachPrices.length - 1; code >= 0; code--) {
      longer += counts[RUNS_START + code] + FLOOR;
      reachPrices[code] = (int) (-BIT * Log2.of(longer));
    }
    for (int code = reachPrices.length - 1; code >= 0; code--) {
      reachPrices[code] -= reachPrices[0];
    }
    for (int run = 0; run < TABLED; run++) {
      stepPrices[run] = stepPrice(run);
      stopPrices[run] = stopPrice(run);
    }
  }

  private void reprice(Alphabet alphabet, float memory, int least, int most) {
    float total = 0;
    for (int symbol = alphabet.start(); symbol < alphabet.end(); symbol++) {
      total += counts[symbol];
    }
    float all = Log2.of(total + FLOOR * alphabet.size());
    float fade = total > memory ? memory / total : 1;
    for (int symbol = alphabet.start(); symbol < alphabet.end(); symbol++) {
      int price = (int) (BIT * (all - Log2.of(counts[symbol] + FLOOR)));
      prices[symbol] = Math.max(least, Math.min(most, price));
      // Without the floor, an unused count would fade into numbers that are slow to work with.
      counts[symbol] = Math.max(counts[symbol] * fade, FLOOR / 1024);
    }
  }
}
