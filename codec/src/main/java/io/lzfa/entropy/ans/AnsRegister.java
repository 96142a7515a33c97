package io.lzfa.entropy.ans;

/**
 * Steps a tANS decoder whose state and coming bits share one long, the <em>register</em>: the state
 * on top, and the stream below it, first bit highest. A step replaces the state by the symbol's
 * rank and shifts left, which draws in just the bits that it needs. A table entry is
 *
 * <pre>symbol &lt;&lt; 16 | bits to shift &lt;&lt; stateBits | (state ^ rank) % states</pre>
 *
 * Rotating it right by the state's bits lines up both the XOR and the shift count. That also spoils
 * the register's low 15 bits, which leaves enough for {@link #STEPS_PER_FILL} steps.
 *
 * @param stateBits 9 or 10. The JIT folds it where the record is a constant.
 */
public record AnsRegister(int stateBits) {
  public static final int STEPS_PER_FILL = 4;

  /** The states of a table. */
  public int states() {
    return 1 << stateBits;
  }

  int entry(int symbol, int state, int rank) {
    return symbol << 16 | bitsToRestore(rank) << stateBits | ((state ^ rank) & (states() - 1));
  }

  /** How far a rank must be shifted to be as large as a state with its top bit. */
  int bitsToRestore(int rank) {
    return Integer.numberOfLeadingZeros(rank) - (31 - stateBits);
  }

  /** Keeps the state and puts {@code bits}, first bit highest, below it. */
  public long fill(long register, long bits) {
    return (register & (-1L << (Long.SIZE - stateBits))) | bits >>> stateBits;
  }

  public int state(long register) {
    return (int) (register >>> (Long.SIZE - stateBits));
  }

  public static int symbol(int entry) {
    return entry >>> 16;
  }

  /** An entry made ready for {@link #step}. Up to four may be added up for {@link #bitsUsed}. */
  public long turn(int entry) {
    return Long.rotateRight((long) entry, stateBits);
  }

  public static long step(long register, long turned) {
    return (register ^ turned) << turned; // Shifts count modulo 64.
  }

  public static int bitsUsed(long turned) {
    return (int) turned & 63;
  }
}
