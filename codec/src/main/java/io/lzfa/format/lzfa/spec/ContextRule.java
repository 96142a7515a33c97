package io.lzfa.format.lzfa.spec;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.binary.BinaryCoder;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a context out of one of the {@link Words}: two bit fields, each from a byte of its own, set
 * side by side. A relative rule also has each literal coded as its difference from the byte at the
 * last distance.
 */
public record ContextRule(
    int lowShift, int lowBits, int highShift, int highBits, boolean relative) {
  public static final int MAX_BITS = 10;
  public static final ContextRule NONE = field(0, 0);

  public static ContextRule field(int shift, int bits) {
    return new ContextRule(shift, bits, 0, 0, false);
  }

  public ContextRule and(int shift, int bits) {
    return new ContextRule(lowShift, lowBits, shift, bits, relative);
  }

  public ContextRule asRelative() {
    return new ContextRule(lowShift, lowBits, highShift, highBits, true);
  }

  public int contexts() {
    return 1 << (lowBits + highBits);
  }

  public int context(int word) {
    return ((word >>> lowShift) & ((1 << lowBits) - 1))
        | ((word >>> highShift) & ((1 << highBits) - 1)) << lowBits;
  }

  /** The word that has a context's bits and no others. */
  public int word(int context) {
    return (context & ((1 << lowBits) - 1)) << lowShift | (context >>> lowBits) << highShift;
  }

  /** The mask that keeps, of a word's byte 2, what is taken off a symbol. */
  public int predictionMask() {
    return relative ? 0xFF : 0;
  }

  public int symbol(int word, int value) {
    return (value - ((word >>> Words.PREDICTED) & predictionMask())) & 0xFF;
  }

  /** Spelt out, because a record's own {@code equals} is slow to link at start-up. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContextRule rule && packed() == rule.packed();
  }

  @Override
  public int hashCode() {
    return packed();
  }

  private int packed() {
    return lowShift | lowBits << 6 | highShift << 12 | highBits << 18 | (relative ? 1 << 24 : 0);
  }

  public void write(BinaryCoder encoder, SymbolStream stream) {
    encoder.codeRaw(lowBits, 4);
    encoder.codeRaw(lowShift, lowBits == 0 ? 0 : 5);
    encoder.codeRaw(highBits, 4);
    encoder.codeRaw(highShift, highBits == 0 ? 0 : 5);
    encoder.codeRaw(relative ? 1 : 0, stream.isLiteral() ? 1 : 0);
  }

  public static ContextRule read(BinaryCoder decoder, SymbolStream stream, ContextRule last)
      throws MalformedDataException {
    int lowBits = decoder.codeRaw(0, 4);
    int lowShift = decoder.codeRaw(0, lowBits == 0 ? 0 : 5);
    int highBits = decoder.codeRaw(0, 4);
    int highShift = decoder.codeRaw(0, highBits == 0 ? 0 : 5);
    boolean relative = stream.isLiteral() && decoder.codeRaw(0, 1) == 1;
    if (lowShift == last.lowShift
        && lowBits == last.lowBits
        && highShift == last.highShift
        && highBits == last.highBits
        && relative == last.relative) {
      // Rules seldom change, and a warm reader is to allocate next to nothing.
      return last;
    }
    ContextRule rule = new ContextRule(lowShift, lowBits, highShift, highBits, relative);
    if (rule.lowBits + rule.highBits > MAX_BITS
        || rule.lowShift % 8 + rule.lowBits > 8
        || rule.highShift % 8 + rule.highBits > 8
        || (rule.highBits > 0 && (rule.lowBits == 0 || rule.lowShift / 8 == rule.highShift / 8))) {
      throw new MalformedDataException("a context rule has fields out of range");
    }
    return rule;
  }
}
