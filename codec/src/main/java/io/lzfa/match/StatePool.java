package io.lzfa.match;

import java.util.Arrays;

/**
 * The states and transitions of {@link StampedAutomaton}, in one array of 32-byte units.
 *
 * <pre>
 * int 0     labels 0 to 3, a byte each
 * int 1     label 4 | transition count &lt;&lt; 8 | length &lt;&lt; 16 | log2(buckets) &lt;&lt; 24
 * int 2     stamp: the last position at which the state's strings ended
 * int 3..7  targets: a state, or minus the position of an implicit leaf
 * </pre>
 *
 * <p>A state is named by the index of its first int. One with over five transitions keeps them in 2
 * to 64 adjacent buckets, chosen by a hash of the label; its first target then names the first
 * bucket. A bucket is a unit with length and stamp 0, so one search serves both. Units are only
 * ever taken from the top; {@link #deleteBefore} closes the holes.
 */
final class StatePool {
  /** No state, and no transition. */
  static final int NONE = 0;

  static final int UNIT_BYTES = 32;

  /** The most units that a state takes with its buckets. */
  static final int MAX_STATE_UNITS = 65;

  private static final int UNIT = 8;
  private static final int INFO = 1;
  private static final int STAMP = 2;
  private static final int TARGETS = 3;
  private static final int SLOTS = 5;
  private static final int COUNT_ONE = 1 << 8;
  private static final int LENGTH_MASK = 0xFF << 16;
  private static final long EACH_LABEL = 0x01_0101_0101L;

  /**
   * The ints before it stay 0, so {@link #NONE} reads as an empty state. With a 16-byte array
   * header, this also keeps each unit inside one cache line.
   */
  private static final int FIRST = 4;

  private static final int INITIAL_UNITS = 3072;
  private static final int GROWTH = 4;
  private static final int AGE_BINS = 256;

  /** Prime, so that it does not fall in step with the buckets. */
  private static final int SAMPLE_STEP = 13;

  private final int maxUnits;
  private int[] ints;
  private int top = FIRST;
  private boolean growsAtOnce;

  // Scratch of deleteBefore: a bit for each surviving unit, and how many survive before each word.
  private long[] alive = new long[0];
  private int[] aliveBefore = new int[0];

  /** Scratch of {@link #oldestThird}. */
  private final int[] unitsByAge = new int[AGE_BINS];

  StatePool(int maxUnits) {
    this.maxUnits = maxUnits;
    ints = new int[FIRST + UNIT * Math.min(maxUnits, INITIAL_UNITS)];
  }

  void clear() {
    top = FIRST;
  }

  /**
   * Leaves out the steps of growth if so many units would take the last one anyway. G1 on Java 17
   * never moves a large array, so a step in the middle of the heap can leave no gap for the whole.
   */
  void expect(int units) {
    growsAtOnce |= units > maxUnits / GROWTH;
  }

  /** Takes all the memory that it will ever need. */
  void reserve() {
    growsAtOnce = true;
    grow();
    reserveMarks();
  }

  int usedUnits() {
    return top / UNIT;
  }

  int freeUnits() {
    return maxUnits - usedUnits();
  }

  int length(int state) {
    return (ints[state + INFO] >>> 16) & 0xFF;
  }

  int stamp(int state) {
    return ints[state + STAMP];
  }

  void setStamp(int state, int position) {
    ints[state + STAMP] = position;
  }

  /**
   * The transition of {@code state} on {@code label}. If there is none, it adds one to {@code
   * target}, which may move the state's others, and returns {@link #NONE}.
   */
  int transitionOrAdd(int state, int label, int target) {
    int unit = unitFor(state, label);
    int slot = slotOf(unit, label);
    int count = count(ints[unit + INFO]);
    if (slot < count) {
      return unit + TARGETS + slot;
    }
    put(count == SLOTS ? widen(state, label) : unit, label, target);
    return NONE;
  }

  /** The transition on a label that the state is known to have. */
  int knownTransition(int state, int label) {
    int unit = unitFor(state, label);
    return unit + TARGETS + slotOf(unit, label);
  }

  /**
   * The target on a label in the unit that {@link #unitFor} gave, or {@link #NONE}. No branches.
   */
  int targetIn(int unit, int label) {
    int slot = slotOf(unit, label);
    int present = (slot - count(ints[unit + INFO])) >> 31;
    return ints[unit + TARGETS + (slot & present)] & present;
  }

  /** The first slot with a label, in use or not; 8 if there is none. */
  private int slotOf(int unit, int label) {
    long difference = labels(unit) ^ (label * EACH_LABEL);
    long equalBytes = (difference - EACH_LABEL) & ~difference & (EACH_LABEL << 7);
    return Long.numberOfTrailingZeros(equalBytes) >>> 3;
  }

  int target(int transition) {
    return ints[transition];
  }

  void setTarget(int transition, int target) {
    ints[transition] = target;
  }

  /** Makes a state without transitions. */
  int newState(int length, int stamp) {
    int state = allocate(1);
    ints[state] = 0;
    ints[state + INFO] = length << 16;
    ints[state + STAMP] = stamp;
    return state;
  }

  /** Makes a state with one transition. */
  int newState(int length, int stamp, int label, int target) {
    int state = allocate(1);
    ints[state] = label;
    ints[state + INFO] = length << 16 | COUNT_ONE;
    ints[state + STAMP] = stamp;
    ints[state + TARGETS] = target;
    return state;
  }

  /** Makes a state with the stamp and the transitions of {@code original}. */
  int cloneState(int original, int length) {
    int state = allocate(1);
    int[] units = ints;
    for (int i = 0; i < UNIT; i++) {
      units[state + i] = units[original + i];
    }
    int info = units[state + INFO];
    units[state + INFO] = (info & ~LENGTH_MASK) | length << 16;
    if (bucketBits(info) != 0) {
      int buckets = allocate(1 << bucketBits(info));
      System.arraycopy(ints, ints[state + TARGETS], ints, buckets, UNIT << bucketBits(info));
      ints[state + TARGETS] = buckets;
    }
    return state;
  }

  /** Gives a state more buckets until the label's has room, and returns that one. */
  private int widen(int state, int label) {
    int unit;
    do {
      doubleBuckets(state);
      unit = unitFor(state, label);
    } while (count(ints[unit + INFO]) == SLOTS);
    return unit;
  }

  private void put(int unit, int label, int target) {
    int slot = count(ints[unit + INFO]);
    ints[unit + (slot >>> 2)] |= label << (8 * slot); // Shifts count modulo 32.
    ints[unit + INFO] += COUNT_ONE;
    ints[unit + TARGETS + slot] = target;
  }

  /** Each old bucket splits in two, so no new one overflows. */
  private void doubleBuckets(int state) {
    int oldBits = bucketBits(ints[state + INFO]);
    int oldFirst = oldBits == 0 ? state : ints[state + TARGETS];
    int buckets = allocate(2 << oldBits);
    Arrays.fill(ints, buckets, buckets + (UNIT << (oldBits + 1)), 0);
    for (int unit = oldFirst; unit < oldFirst + (UNIT << oldBits); unit += UNIT) {
      for (int slot = 0; slot < count(ints[unit + INFO]); slot++) {
        int label = label(labels(unit), slot);
        put(buckets + bucketOffset(label, oldBits + 1), label, ints[unit + TARGETS + slot]);
      }
    }
    ints[state + INFO] = (ints[state + INFO] & LENGTH_MASK) | (oldBits + 1) << 24;
    ints[state + TARGETS] = buckets;
  }

  /** Branch-free, since whether a state has buckets is hard to predict. */
  int unitFor(int state, int label) {
    int bits = bucketBits(ints[state + INFO]);
    int hasBuckets = -bits >> 31;
    return state + ((ints[state + TARGETS] - state) & hasBuckets) + bucketOffset(label, bits);
  }

  /** The hash permutes the bytes, so each of 64 buckets gets four labels and never fills. */
  private static int bucketOffset(int label, int bits) {
    return (((label * 157) & 0xFF) >>> (8 - bits)) * UNIT;
  }

  private long labels(int unit) {
    return (ints[unit] & 0xFFFF_FFFFL) | (long) ints[unit + INFO] << 32;
  }

  private static int label(long labels, int slot) {
    return (int) (labels >>> (8 * slot)) & 0xFF;
  }

  private static int count(int info) {
    return (info >>> 8) & 7;
  }

  private static int bucketBits(int info) {
    return info >>> 24;
  }

  private int allocate(int units) {
    int first = top;
    top += units * UNIT;
    if (top > ints.length) {
      grow();
    }
    return first;
  }

  /** The steps count down from the whole, so that together they take under a third of it. */
  private void grow() {
    int size = maxUnits;
    while (!growsAtOnce && size / GROWTH >= usedUnits()) {
      size /= GROWTH;
    }
    ints = Arrays.copyOf(ints, FIRST + UNIT * size);
  }

  /** Estimates the position in {@code (from, to]} before which a third of the units are stamped. */
  int oldestThird(int from, int to) {
    int binWidth = (to - from) / AGE_BINS + 1;
    int[] units = unitsByAge;
    Arrays.fill(units, 0);
    int total = 0;
    for (int state = FIRST; state < top; state += SAMPLE_STEP * UNIT) {
      if (length(state) != 0) {
        int bits = bucketBits(ints[state + INFO]);
        int size = bits == 0 ? 1 : 1 + (1 << bits);
        units[(stamp(state) - from) / binWidth] += size;
        total += size;
      }
    }
    int bin = 0;
    for (int sum = units[0]; sum < total / 3; sum += units[bin]) {
      bin++;
    }
    return Math.min(to, from + (bin + 1) * binWidth);
  }

  /**
   * Frees every state stamped before {@code horizon}, cuts the transitions into them and into the
   * leaves before it, and slides the rest together. States get new names: see {@link #renamed}.
   */
  void deleteBefore(int horizon, byte[] text, int[] pairStates) {
    markAlive(horizon, text, pairStates);
    int destination = FIRST;
    for (int word = 0; word <= usedUnits() >>> 6; word++) {
      for (long bits = alive[word]; bits != 0; bits &= bits - 1) {
        int unit = FIRST + UNIT * (word * 64 + Long.numberOfTrailingZeros(bits));
        if (length(unit) == MatchFinder.MIN_LENGTH) {
          pairStates[StampedAutomaton.pairBefore(text, stamp(unit))] = destination;
        }
        move(unit, destination, horizon);
        destination += UNIT;
      }
    }
    top = destination;
  }

  private void markAlive(int horizon, byte[] text, int[] pairStates) {
    int words = (usedUnits() >>> 6) + 1;
    if (alive.length < words) {
      reserveMarks();
    }
    Arrays.fill(alive, 0, words, 0);
    for (int state = FIRST; state < top; state += UNIT) {
      if (stamp(state) >= horizon) {
        mark(state);
        int bits = bucketBits(ints[state + INFO]);
        for (int i = 0; bits != 0 && i < 1 << bits; i++) {
          mark(ints[state + TARGETS] + i * UNIT);
        }
      } else if (length(state) == MatchFinder.MIN_LENGTH) {
        pairStates[StampedAutomaton.pairBefore(text, stamp(state))] = NONE;
      }
    }
    int sum = 0;
    for (int word = 0; word < words; word++) {
      aliveBefore[word] = sum;
      sum += Long.bitCount(alive[word]);
    }
  }

  private void reserveMarks() {
    alive = new long[ints.length / UNIT / 64 + 1];
    aliveBefore = new int[alive.length];
  }

  private void mark(int unit) {
    alive[unit >>> 9] |= 1L << (unit >>> 3);
  }

  private void move(int unit, int destination, int horizon) {
    int info = ints[unit + INFO];
    long labels = labels(unit);
    long keptLabels = 0;
    int kept = 0;
    for (int slot = 0; slot < count(info); slot++) {
      int target = ints[unit + TARGETS + slot];
      int moved = target > 0 ? renamed(target) : -target >= horizon ? target : NONE;
      if (moved != NONE) {
        keptLabels |= (long) label(labels, slot) << (8 * kept);
        ints[destination + TARGETS + kept++] = moved;
      }
    }
    if (bucketBits(info) != 0) {
      ints[destination + TARGETS] = renamed(ints[unit + TARGETS]);
    }
    ints[destination] = (int) keptLabels;
    ints[destination + INFO] = (info & ~0xFFFF) | kept * COUNT_ONE | (int) (keptLabels >>> 32);
    ints[destination + STAMP] = ints[unit + STAMP];
  }

  /** Lowers the positions in stamps and leaves. There must be no holes, as after a deletion. */
  void rebase(int shift) {
    for (int unit = FIRST; unit < top; unit += UNIT) {
      if (length(unit) != 0) {
        ints[unit + STAMP] -= shift;
      }
      for (int slot = 0; slot < count(ints[unit + INFO]); slot++) {
        ints[unit + TARGETS + slot] += shift & (ints[unit + TARGETS + slot] >> 31);
      }
    }
  }

  /** The name that the last {@link #deleteBefore} gave a state, or {@link #NONE} if it died. */
  int renamed(int state) {
    long word = alive[state >>> 9];
    long bit = 1L << (state >>> 3);
    int rank = aliveBefore[state >>> 9] + Long.bitCount(word & (bit - 1));
    return (word & bit) == 0 ? NONE : FIRST + UNIT * rank;
  }
}
