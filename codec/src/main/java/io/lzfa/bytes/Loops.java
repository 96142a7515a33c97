package io.lzfa.bytes;

/** Help for hot loops that run only a few times. */
public final class Loops {
  private Loops() {}

  /**
   * {@code index < limit} for values that are not negative, in a form that the JIT does not take
   * for a counted loop's test. It would unroll such a loop, and a short one never repays the
   * set-up.
   */
  public static boolean isBelow(int index, int limit) {
    return (index - limit) >>> 31 != 0;
  }
}
