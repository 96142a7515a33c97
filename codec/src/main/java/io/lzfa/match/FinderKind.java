package io.lzfa.match;

import java.util.Locale;

/** The windows that an encoder can choose from. All but {@link #HASH_CHAIN} are exact. */
public enum FinderKind {
  AUTOMATON(512),
  CANONICAL(64),
  TRAY(64),
  TRIST(64),
  HASH_CHAIN(512);

  private static final int MIN_LENGTH_CAP = MatchFinder.MIN_LENGTH + 1;

  private final int maxWindowMib;

  FinderKind(int maxWindowMib) {
    this.maxWindowMib = maxWindowMib;
  }

  /** The largest window that this finder's arrays can hold. */
  public int maxWindow() {
    return maxWindowMib << 20;
  }

  /**
   * Makes a finder, whose memory grows with the text that it sees.
   *
   * @param memoryBudget in bytes; only {@link #AUTOMATON} heeds it
   * @throws IllegalArgumentException if the window or the cap is out of this finder's range
   */
  public MatchFinder create(int window, int lengthCap, long memoryBudget) {
    checkWindow(window);
    checkLengthCap(lengthCap);
    return switch (this) {
      case AUTOMATON -> new SlidingAutomatonFinder(window, lengthCap, memoryBudget);
      case CANONICAL -> new CanonicalFinder(window, lengthCap);
      case TRAY -> new TrayFinder(window, lengthCap);
      case TRIST -> new TristFinder(window, lengthCap);
      case HASH_CHAIN -> new HashChainFinder(window, lengthCap);
    };
  }

  /**
   * An upper bound on a finder's heap bytes, for any text and cap.
   *
   * @throws IllegalArgumentException if the window is out of this finder's range
   */
  public long memory(int window, long memoryBudget) {
    checkWindow(window);
    return switch (this) {
      case AUTOMATON ->
          SlidingAutomatonFinder.memory(window, MatchFinder.MAX_LENGTH_CAP, memoryBudget);
      case CANONICAL -> CanonicalFinder.memory(window);
      case TRAY -> TrayFinder.memory(window);
      case TRIST -> TristFinder.memory(window);
      case HASH_CHAIN -> HashChainFinder.memory(window);
    };
  }

  /** Throws an {@link IllegalArgumentException} for a cap that no finder can have. */
  public static void checkLengthCap(int lengthCap) {
    if (lengthCap < MIN_LENGTH_CAP || lengthCap > MatchFinder.MAX_LENGTH_CAP) {
      throw new IllegalArgumentException(
          "the length cap must be %s to %s, not %s"
              .formatted(MIN_LENGTH_CAP, MatchFinder.MAX_LENGTH_CAP, lengthCap));
    }
  }

  /** Throws an {@link IllegalArgumentException} for a window that this finder cannot hold. */
  public void checkWindow(int window) {
    if (window < 1 || window > maxWindow()) {
      throw new IllegalArgumentException(
          "the %s finder holds a window of at most %s MiB, not %s bytes"
              .formatted(name().toLowerCase(Locale.ROOT).replace('_', ' '), maxWindowMib, window));
    }
  }
}
