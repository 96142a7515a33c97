package io.lzfa.match;

/**
 * The default finder: a {@link SlidingAutomaton} over the window. It is exact as far back as its
 * memory reaches; when the pool of states is full, it deletes further than the window asks.
 */
public final class SlidingAutomatonFinder implements MatchFinder {
  /** Far above what any text we know needs (under 2), so a small window is never cut short. */
  private static final int UNITS_PER_WINDOW_BYTE = 8;

  /** Leaves room to work beside a suffix path of the widest states, which cannot be deleted. */
  private static final int MIN_APPENDS = 4;

  /** Keeps every index of the pool within an int. */
  private static final int MAX_UNITS = 1 << 27;

  /**
   * The states of so much text fit the cache, so a small window sweeps them less often, and has no
   * prefetcher.
   */
  private static final int CACHED_TEXT = 1 << 16;

  private final int window;
  private final int unitsPerAppend;
  private final SlidingAutomaton automaton;
  private long deleteWork;

  /** Makes a finder whose states take at most about {@code memoryBudget} bytes. */
  public SlidingAutomatonFinder(int window, int lengthCap, long memoryBudget) {
    if (lengthCap <= MIN_LENGTH || lengthCap > MAX_LENGTH_CAP) {
      throw new IllegalArgumentException("length cap must be 3 to 255, not " + lengthCap);
    }
    this.window = window;
    unitsPerAppend = SlidingAutomaton.unitsPerAppend(lengthCap);
    automaton = new SlidingAutomaton(lengthCap, maxUnits(window, lengthCap, memoryBudget));
  }

  /** The most heap that a finder holds, beside a bit for each byte of text. */
  public static long memory(int window, long memoryBudget) {
    long pool = (long) maxUnits(window, MAX_LENGTH_CAP, memoryBudget) * StatePool.UNIT_BYTES;
    return pool + pool / 128 + (1 << 19);
  }

  private static int maxUnits(int window, int lengthCap, long memoryBudget) {
    long floor = (long) MIN_APPENDS * SlidingAutomaton.unitsPerAppend(lengthCap);
    long useful = (long) UNITS_PER_WINDOW_BYTE * window + floor;
    long affordable = Math.max(floor, memoryBudget / StatePool.UNIT_BYTES);
    return (int) Math.min(MAX_UNITS, Math.min(useful, affordable));
  }

  SlidingAutomaton automaton() {
    return automaton;
  }

  /** How many states and buckets L-DELETE has visited so far. */
  public long deleteWork() {
    return deleteWork;
  }

  /** The distance up to which the matches of the last position were exact. */
  int reach() {
    return Math.min(window, automaton.position() - automaton.horizon() - 1);
  }

  /** Only very repetitive text takes less than half a unit a byte. */
  @Override
  public void expect(int length) {
    automaton.pool().expect(length / 2);
  }

  @Override
  public void reset() {
    automaton.clear();
  }

  @Override
  public void find(byte[] text, int from, int to, int available, Matches matches) {
    if (from > automaton.position()) {
      automaton.skipTo(from);
    }
    // A sweep each quarter window visits each state a constant number of times.
    int sweepAge = window + Math.max(window / 4, Math.min(2 * window, CACHED_TEXT)) + 1;
    for (int position = from; position < to; position++) {
      if (position - automaton.horizon() >= sweepAge) {
        deleteLeft(text, position - window);
      }
      if (automaton.pool().freeUnits() < unitsPerAppend) {
        makeRoom(text);
      }
      if (window > CACHED_TEXT) {
        automaton.prefetch(text, available);
      }
      automaton.append(text, window, matches);
    }
  }

  /** Frees a fifth of the pool or more, which pays for the sweeps. */
  private void makeRoom(byte[] text) {
    StatePool pool = automaton.pool();
    automaton.stampPath();
    do {
      int expired = automaton.position() - window;
      boolean muchExpired = expired - automaton.horizon() > window / 4;
      deleteLeft(
          text,
          muchExpired ? expired : pool.oldestThird(automaton.horizon(), automaton.position()));
    } while (pool.freeUnits() < unitsPerAppend + pool.usedUnits() / 4);
  }

  private void deleteLeft(byte[] text, int horizon) {
    deleteWork += automaton.pool().usedUnits();
    automaton.deleteLeft(text, horizon);
  }
}
