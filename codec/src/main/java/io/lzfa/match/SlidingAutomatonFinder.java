package io.lzfa.match;

/**
 * The default finder: a {@link StampedAutomaton} over the window. It is exact as far back as its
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

  /** A sweep's marks take less than one part in so many of the pool. */
  private static final int MARK_SHARE = 128;

  /** The table of pairs, and all else of a fixed size. */
  private static final int TABLE_BYTES = 1 << 19;

  private final int window;
  private final int lengthCap;
  private final int unitsPerAppend;
  private final StampedAutomaton automaton;
  private long deleteWork;

  /** The first end position that no deletion for a full pool has touched; 0 if there was none. */
  private int firstExactEnd;

  /** Makes a finder whose states take at most about {@code memoryBudget} bytes. */
  public SlidingAutomatonFinder(int window, int lengthCap, long memoryBudget) {
    FinderKind.checkLengthCap(lengthCap);
    this.window = window;
    this.lengthCap = lengthCap;
    unitsPerAppend = StampedAutomaton.unitsPerAppend(lengthCap);
    automaton = new StampedAutomaton(lengthCap, maxUnits(window, lengthCap, memoryBudget));
  }

  /** The most heap that a finder holds, beside a bit for each byte of text. */
  public static long memory(int window, int lengthCap, long memoryBudget) {
    long pool = (long) maxUnits(window, lengthCap, memoryBudget) * StatePool.UNIT_BYTES;
    return pool + pool / MARK_SHARE + TABLE_BYTES;
  }

  /** The budget for states with which {@link #memory} is at most {@code total}, if any is. */
  public static long budgetWithin(long total) {
    return (total - TABLE_BYTES) / (MARK_SHARE + 1) * MARK_SHARE;
  }

  /** How much text lies between the horizon and the end when a sweep is due. */
  public static int sweepAge(int window) {
    // A sweep each quarter window visits each state a constant number of times.
    return window + Math.max(window / 4, Math.min(2 * window, CACHED_TEXT)) + 1;
  }

  private static int maxUnits(int window, int lengthCap, long memoryBudget) {
    long floor = (long) MIN_APPENDS * StampedAutomaton.unitsPerAppend(lengthCap);
    long useful = (long) UNITS_PER_WINDOW_BYTE * window + floor;
    long affordable = Math.max(floor, memoryBudget / StatePool.UNIT_BYTES);
    return (int) Math.min(MAX_UNITS, Math.min(useful, affordable));
  }

  StampedAutomaton automaton() {
    return automaton;
  }

  /** How many states and buckets L-DELETE has visited so far. */
  public long deleteWork() {
    return deleteWork;
  }

  /** The distance up to which the matches of the last position were exact. */
  public int reach() {
    return firstExactEnd == 0
        ? window
        : Math.max(0, Math.min(window, automaton.position() - firstExactEnd));
  }

  /** Takes all its memory now, so that {@link #find} allocates nothing. */
  public void reserve() {
    automaton.pool().reserve();
  }

  /**
   * Deletes what has left the window, and moves the rest of a text without gaps to the start of its
   * array. Returns where the text then ends.
   */
  public int rebase(byte[] text) {
    int expired = automaton.position() - window;
    int shift = expired - MIN_LENGTH;
    deleteLeft(text, Math.max(expired, automaton.horizon()));
    automaton.rebase(shift);
    firstExactEnd = Math.max(0, firstExactEnd - shift);
    System.arraycopy(text, shift, text, 0, automaton.position());
    return automaton.position();
  }

  /** Only very repetitive text takes less than half a unit a byte. */
  @Override
  public void expect(int length) {
    automaton.pool().expect(length / 2);
  }

  @Override
  public void reset() {
    automaton.clear();
    firstExactEnd = 0;
  }

  @Override
  public void find(byte[] text, int from, int to, int available, Matches matches) {
    if (from > automaton.position()) {
      automaton.skipTo(from);
    }
    int sweepAge = sweepAge(window);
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
      if (!muchExpired) {
        // A match is found through its prefixes, so they too must end past the horizon.
        firstExactEnd = automaton.horizon() + lengthCap;
      }
    } while (pool.freeUnits() < unitsPerAppend + pool.usedUnits() / 4);
  }

  private void deleteLeft(byte[] text, int horizon) {
    deleteWork += automaton.pool().usedUnits();
    automaton.deleteLeft(text, horizon);
  }
}
