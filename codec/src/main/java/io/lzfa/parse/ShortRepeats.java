package io.lzfa.parse;

/**
 * Tells where short copies with repeated distances are frequent, as in class files. There the
 * cheapest way to a position often has the wrong distance, and a second arrival is worth its time.
 */
final class ShortRepeats {
  private static final int SHORT = 12;

  /** The share of the copies from which on they are frequent. */
  private static final float FREQUENT = 0.09f;

  /** The share is that of about the last so many copies. */
  private static final int MEMORY = 512;

  /** A copy counts once more for each so many bytes, since the parser's time goes by bytes. */
  private static final int BYTES_PER_COPY = 16;

  private float share;
  private boolean heeded = true;

  void reset() {
    share = 0;
  }

  void count(int kind, int length) {
    int hit = kind != PriceModel.NEW_DISTANCE && length <= SHORT ? 1 : 0;
    int weight = 1 + length / BYTES_PER_COPY;
    share += (hit - share * weight) / MEMORY;
  }

  /** While they are not heeded they are still counted, but add no arrival. */
  void heed(boolean heeded) {
    this.heeded = heeded;
  }

  /** How many arrivals to follow up now, given the {@link ParserSettings}'s number. */
  int arrivals(int usual) {
    return heeded && share > FREQUENT ? Math.max(2, usual) : usual;
  }
}
