package io.lzfa.parse;

/** Prices that never learn and have no state. */
record FixedPrices(int repeatBits) implements PriceModel {
  static final int LITERAL = 7 * BIT;

  /** The whole price of a copy with a new distance. */
  int copy(int length, int distance) {
    return copyStart(0, 0, NEW_DISTANCE) + length(0, length) + distance(distance, length);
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
    return LITERAL;
  }

  @Override
  public int copyStart(int state, int run, int kind) {
    return (kind == NEW_DISTANCE ? 5 : repeatBits) * BIT;
  }

  @Override
  public int lengthContext(int state, int run, int kind) {
    return 0;
  }

  @Override
  public int length(int lengthContext, int length) {
    return 2 * BIT * (32 - Integer.numberOfLeadingZeros(length));
  }

  @Override
  public int distanceCode(int distance) {
    return distance;
  }

  @Override
  public int distance(int distanceCode, int length) {
    return BIT * (32 - Integer.numberOfLeadingZeros(distanceCode));
  }

  @Override
  public int cheapCopy() {
    return 0;
  }

  @Override
  public int afterCopy(int position, int run, int kind, int length) {
    return 0;
  }

  @Override
  public void countLiteral(byte[] text, int position, int state, int run, int lastDistance) {}

  @Override
  public void countCopy(int position, int state, int run, int kind, int length, int distance) {}

  @Override
  public void updatePrices() {}
}
