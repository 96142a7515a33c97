package io.lzfa.entropy;

/**
 * Steps a tANS decoder whose state and coming bits share one long, the <em>register</em>: the state
 * on top, and the stream below it, first bit highest. A step replaces the state by the symbol's
 * rank and shifts left, which draws in just the bits that it needs. A table entry is
 *
 * <pre>symbol &lt;&lt; 16 | bits to shift &lt;&lt; 10 | (state ^ rank) &amp; 1023</pre>
 *
 * Rotating it right by ten lines up both the XOR and the shift count. That also spoils the
 * register's low 14 bits, which leaves enough for {@link #STEPS_PER_FILL} steps.
 */
public final class AnsRegister {
  public static final int STEPS_PER_FILL = 4;

  private static final int STATE_SHIFT = Long.SIZE - AnsStates.TABLE_LOG;

  private AnsRegister() {}

  static int entry(int symbol, int state, int rank, int bits) {
    return symbol << 16 | bits << AnsStates.TABLE_LOG | ((state ^ rank) & (AnsStates.SIZE - 1));
  }

  /** Keeps the state and puts {@code bits}, first bit highest, below it. */
  public static long fill(long register, long bits) {
    return (register & (-1L << STATE_SHIFT)) | bits >>> AnsStates.TABLE_LOG;
  }

  public static int state(long register) {
    return (int) (register >>> STATE_SHIFT);
  }

  public static int symbol(int entry) {
    return entry >>> 16;
  }

  /** An entry made ready for {@link #step}. Up to four may be added up for {@link #bitsUsed}. */
  public static long turn(int entry) {
    return Long.rotateRight((long) entry, AnsStates.TABLE_LOG);
  }

  public static long step(long register, long turned) {
    return (register ^ turned) << turned; // Shifts count modulo 64.
  }

  public static int bitsUsed(long turned) {
    return (int) turned & 63;
  }
}
