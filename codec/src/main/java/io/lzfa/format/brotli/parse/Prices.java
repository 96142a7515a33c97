package io.lzfa.format.brotli.parse;

import io.lzfa.format.brotli.spec.CommandCode;
import io.lzfa.format.brotli.spec.DistanceCode;
import io.lzfa.format.brotli.write.Commands;

/** The prices of the three kinds of symbol, learned from the recent parse. */
final class Prices {
  /** The price of one bit. */
  static final int BIT = 32;

  final LiteralPrices literals = new LiteralPrices();
  final CommandPrices commands = new CommandPrices();
  final DistancePrices distances = new DistancePrices();

  /** The price of a symbol in a prefix code, whose words have at least one bit. */
  static int ofBits(float bits) {
    return Math.max(BIT, (int) (bits * BIT));
  }

  /** Halves some counts, and returns their sum. */
  static int halve(int[] counts, int from, int length) {
    int sum = 0;
    for (int i = from; i < from + length; i++) {
      counts[i] >>= 1;
      sum += counts[i];
    }
    return sum;
  }

  void reset() {
    literals.reset();
    commands.reset();
    distances.reset();
  }

  /**
   * Counts the end of a parse, which stands for {@code text[from, to)} and has the copies from
   * {@code first} on. Weight -1 takes that back, unless the counts have aged since.
   */
  void count(byte[] text, int from, int to, Commands parse, int first, int weight) {
    int position = to - parse.trailingLiterals();
    literals.count(text, Math.max(from, position), to, weight);
    for (int i = parse.size() - 1; i >= first; i--) {
      int copyStart = position - parse.length(i);
      position = copyStart - parse.run(i);
      literals.count(text, Math.max(from, position), copyStart, weight);
      int symbol = parse.symbol(i);
      commands.count(symbol, weight);
      if (symbol >= CommandCode.IMPLYING) {
        int distanceSymbol = parse.distanceSymbol(i, DistanceCode.PLAIN);
        distances.count(distanceSymbol, parse.distance(i), parse.codedLength(i), weight);
      }
    }
  }

  /** Lets the old counts fade. */
  void age() {
    literals.age();
    commands.age();
    distances.age();
  }

  /** Must come between a change of the counts and the next price. */
  void update() {
    literals.update();
    commands.update();
    distances.update();
  }

  /** A copy whose distance has a symbol, without what its low bits add. */
  int copy(int row, int length, int distanceSymbol) {
    return commands.spelling(row, length) + distances.price(distanceSymbol, length);
  }
}
