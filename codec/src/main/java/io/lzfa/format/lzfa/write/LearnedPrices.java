package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.Slots;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.parse.PriceModel;

/**
 * The prices of a table-coded block, learned from the parse so far. A state is the sequence word
 * (see {@link Words}) at the start of the run. Heads, lengths and literals use the contexts of the
 * latest block. Distances use fixed ones, which let the parser price a length in a few loads.
 */
public final class LearnedPrices implements PriceModel {
  private static final int LOW_BITS = TableFormat.LOW_BITS;

  /** Lengths whose distances are priced together: 2, 3, 4, 5, 6-7, 8-11, 12-19 and the rest. */
  private static final byte[] LENGTH_CLASS = {
    0, 0, 0, 1, 2, 3, 4, 4, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7
  };

  /**
   * In a short text most copies bring a symbol that the coder has yet to describe or to learn,
   * which counts of the parse itself do not show.
   */
  private static final int NOVELTY_TOLL = 4 * BIT;

  private static final ContextRule BY_KIND = ContextRule.field(Words.HEAD, Words.KIND_BITS);
  private static final ContextRule BY_LENGTH_CLASS = ContextRule.field(0, 3);
  private static final ContextRule BY_NEARNESS = ContextRule.field(0, 4);

  private final StreamPrices heads =
      new StreamPrices(
          SymbolStream.HEAD,
          head ->
              ((head & Words.KIND_MASK) == NEW_DISTANCE ? 8 : 1)
                  / square(2 + (head >>> Words.KIND_BITS)),
          head -> Slots.RUN.extraBits(head >>> Words.KIND_BITS));
  private final StreamPrices lengths =
      new StreamPrices(SymbolStream.LENGTH, slot -> 1 / square(4 + slot), Slots.LENGTH::extraBits);
  private final StreamPrices distances =
      new StreamPrices(SymbolStream.DISTANCE, slot -> 1.0 / (20 + slot), Slots.DISTANCE::extraBits);
  private final StreamPrices lows = uniform(SymbolStream.LOW_BITS);
  private final StreamPrices firstLiterals = uniform(SymbolStream.FIRST_LITERAL);
  private final StreamPrices laterLiterals = uniform(SymbolStream.LATER_LITERAL);
  private final StreamPrices[] all = {
    heads, lengths, distances, lows, firstLiterals, laterLiterals
  };

  private int copyToll;
  private int firstLiteralToll;
  private int repeatToll;
  private int laterLiteralToll;

  private static StreamPrices uniform(SymbolStream stream) {
    return new StreamPrices(stream, symbol -> 1, symbol -> 0);
  }

  private static double square(double x) {
    return x * x;
  }

  /** Forgets what was learned. */
  public void startChunk() {
    heads.reset(BY_KIND);
    lengths.reset(BY_KIND);
    distances.reset(BY_LENGTH_CLASS);
    lows.reset(BY_NEARNESS);
    firstLiterals.reset(ContextRule.NONE);
    laterLiterals.reset(ContextRule.NONE);
    updatePrices();
  }

  /** Charges, from now on, for the time that literals and copies take to decode. */
  public void setTolls(Effort effort, boolean fewSymbols) {
    copyToll = effort.copyToll() + (fewSymbols ? NOVELTY_TOLL : 0);
    firstLiteralToll = effort.firstLiteralToll();
    repeatToll = effort.repeatToll() + (fewSymbols ? NOVELTY_TOLL / 2 : 0);
    laterLiteralToll = effort.laterLiteralToll();
  }

  void adoptRules(BlockSymbols symbols) {
    adopt(heads, symbols, SymbolStream.HEAD);
    adopt(lengths, symbols, SymbolStream.LENGTH);
    adopt(firstLiterals, symbols, SymbolStream.FIRST_LITERAL);
    adopt(laterLiterals, symbols, SymbolStream.LATER_LITERAL);
  }

  private static void adopt(StreamPrices prices, BlockSymbols symbols, SymbolStream stream) {
    if (!prices.rule().equals(symbols.rule(stream))) {
      SymbolLog log = symbols.log(stream);
      prices.reset(symbols.rule(stream));
      for (int i = 0; i < log.size(); i++) {
        prices.count(log.word(i), log.value(i));
      }
      prices.update();
    }
  }

  @Override
  public int shortestCopy() {
    return 2;
  }

  @Override
  public int shortestRepeat() {
    return 1;
  }

  @Override
  public int literal(byte[] text, int position, int state, int run, int lastDistance) {
    StreamPrices literals = run == 0 ? firstLiterals : laterLiterals;
    int word = Words.literal(text, position, lastDistance);
    int price = literals.price(literals.row(word), literals.rule().symbol(word, text[position]));
    price += run == 0 ? firstLiteralToll : laterLiteralToll;
    int slot = runSlot(run);
    if (run >= Slots.RUN.direct() && slot == runSlot(run + 1)) {
      return price;
    }
    return price + heads.price(heads.row(state), SymbolStream.HEAD.alphabet + slot);
  }

  /** The parser's runs go on across blocks, so they can outgrow the format's. */
  private static int runSlot(int run) {
    return Slots.RUN.slot(Math.min(run, BlockLimits.MAX_CONTENT / 4));
  }

  private static int head(int run, int kind) {
    return runSlot(run) << Words.KIND_BITS | kind;
  }

  @Override
  public int copyStart(int state, int run, int kind) {
    return heads.price(heads.row(state), head(run, kind))
        + (kind == NEW_DISTANCE ? copyToll : repeatToll);
  }

  @Override
  public int lengthContext(int state, int run, int kind) {
    return lengths.row(lengthWord(state, run, kind));
  }

  private static int lengthWord(int state, int run, int kind) {
    return Words.with(state, Words.HEAD, head(run, kind));
  }

  @Override
  public int length(int lengthContext, int length) {
    return lengths.price(lengthContext, Slots.LENGTH.slot(length - 1));
  }

  /** The code is {@code price of the low bits << 8 | slot}. */
  @Override
  public int distanceCode(int distance) {
    int upper = (distance - 1) >>> LOW_BITS;
    int low = lows.price(Math.min(upper, 15) << 8, (distance - 1) & 15);
    return low << 8 | Slots.DISTANCE.slot(upper);
  }

  @Override
  public int distance(int distanceCode, int length) {
    return distances.price(lengthClass(length) << 8, distanceCode & 0xFF) + (distanceCode >>> 8);
  }

  private static int lengthClass(int length) {
    return LENGTH_CLASS[Math.min(length, LENGTH_CLASS.length - 1)];
  }

  @Override
  public int cheapCopy() {
    return 14 * BIT;
  }

  @Override
  public int afterCopy(int position, int run, int kind, int length) {
    return head(run, kind)
        | Slots.LENGTH.slot(length - 1) << Words.LENGTH
        | (position + length) << Words.POSITION;
  }

  @Override
  public void countLiteral(byte[] text, int position, int state, int run, int lastDistance) {
    StreamPrices literals = run == 0 ? firstLiterals : laterLiterals;
    literals.count(Words.literal(text, position, lastDistance), text[position]);
  }

  @Override
  public void countCopy(int position, int state, int run, int kind, int length, int distance) {
    heads.count(state, head(run, kind));
    lengths.count(lengthWord(state, run, kind), Slots.LENGTH.slot(length - 1));
    if (kind == NEW_DISTANCE) {
      int upper = (distance - 1) >>> LOW_BITS;
      distances.count(lengthClass(length), Slots.DISTANCE.slot(upper));
      lows.count(Math.min(upper, 15), (distance - 1) & 15);
    }
  }

  @Override
  public void updatePrices() {
    for (StreamPrices prices : all) {
      prices.update();
    }
  }
}
