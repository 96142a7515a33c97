package io.lzfa.match;

import io.lzfa.bytes.CommonLength;
import io.lzfa.bytes.KeptTables;
import java.util.Arrays;

/**
 * Finds long repeats anywhere in the window, at little cost and not exactly. It remembers only
 * <em>anchors</em>: positions picked by a hash of the 32 bytes before them, so that a repeat has
 * them in the same places as its source. The rolling hash is the Gear hash of Xia et al.,
 * <cite>FastCDC</cite>.
 */
public final class LongRepeats {
  /** The bytes that the rolling hash covers, and so the shortest repeat. */
  private static final int COVERED_BYTES = 32;

  /** One position in 2 to this power is an anchor. */
  private static final int RARITY = 5;

  /** Periodic text may hash to no anchor at all, or to nothing else. */
  private static final int MAX_GAP = 192;

  private static final int MIN_GAP = 8;
  private static final int INITIAL_SLOTS = 256;
  private static final int KEPT_BITS = 16;
  private static final int MAX_SLOTS = 1 << 22;

  /** Bounds the list of repeats, which nobody reads, while known bytes are taken in. */
  private static final int KNOWN_STEP = 1 << 15;

  private static final int FIELDS = 3;
  private static final long[] NO_ANCHORS = new long[2];
  private static final int[] BYTE_HASHES = new int[256];

  static {
    long state = 0;
    for (int i = 0; i < BYTE_HASHES.length; i++) {
      state = state * 6364136223846793005L + 1442695040888963407L;
      BYTE_HASHES[i] = (int) (state >>> 32);
    }
  }

  private final int window;

  /** {@code hash << 32 | position} of the latest anchor with each hash. */
  private long[] anchors = new long[INITIAL_SLOTS];

  /** The same of the dictionary before the text. They are shared, and never changed. */
  private long[] dictionaryAnchors = NO_ANCHORS;

  private final KeptTables<long[]> keptTables = new KeptTables<>(KEPT_BITS);

  private int hash;

  /** Where the text starts whose anchors are our own. */
  private int first;

  private int lastAnchor;

  /** The distance of a repeat that reached the end of the last scan, or 0. */
  private int openDistance;

  private int[] repeats = new int[FIELDS * 16];
  private int count;

  public LongRepeats(int window) {
    this.window = window;
  }

  /** The most heap that the anchors take. */
  public static long memory(int window) {
    return (long) Long.BYTES * maxSlots(window);
  }

  private static int maxSlots(int window) {
    return Math.max(INITIAL_SLOTS, Math.min(MAX_SLOTS, window >>> RARITY));
  }

  /** The anchors of a dictionary, which many texts may {@link #startAfter} at once. */
  public static LongRepeats of(byte[] dictionary) {
    LongRepeats all = new LongRepeats(2 * Integer.highestOneBit(dictionary.length));
    all.start(dictionary, dictionary.length);
    return all;
  }

  /** Starts a text, whose first {@code known} bytes can be sources but get no repeats listed. */
  public void start(byte[] text, int known) {
    forget(NO_ANCHORS, 0);
    for (int from = 0; from < known; from += KNOWN_STEP) {
      scan(text, from, Math.min(known, from + KNOWN_STEP));
    }
  }

  /** Starts a text whose first {@code known} bytes are those that {@link #of} took. */
  public void startAfter(LongRepeats dictionary, int known) {
    forget(dictionary.anchors, known);
  }

  private void forget(long[] knownAnchors, int known) {
    anchors = emptyTable(INITIAL_SLOTS);
    dictionaryAnchors = knownAnchors;
    first = known;
    hash = 0;
    lastAnchor = known;
    openDistance = 0;
  }

  /** About how many bytes of {@code text[from, to)} lie in long repeats of what this has taken. */
  public int commonBytes(byte[] text, int from, int to) {
    LongRepeats probe = new LongRepeats(window);
    probe.lastAnchor = from;
    int common = 0;
    for (int at = from; at < to; ) {
      int previous = probe.hash;
      at = probe.nextAnchor(text, at, to);
      // A run repeats itself as well as it does any other text.
      common += probe.hash != previous && positionIn(anchors, probe.hash) > 0 ? 1 : 0;
    }
    return common * (MIN_GAP + (1 << RARITY));
  }

  private static int positionIn(long[] table, int hash) {
    long anchor = table[slot(hash, table.length)];
    return (int) (anchor >>> 32) == hash ? (int) anchor : 0;
  }

  /** Takes in {@code text[from, to)}, which follows the last call's, and lists its repeats. */
  public void scan(byte[] text, int from, int to) {
    grow(to - first);
    count = 0;
    int covered = from;
    if (openDistance > 0) {
      covered += CommonLength.forward(text, from, openDistance, to);
      add(from, covered, openDistance);
    }
    for (int at = nextAnchor(text, from, to); at == lastAnchor; at = nextAnchor(text, at, to)) {
      if (at > covered) {
        int source = positionIn(anchors, hash);
        source = source > 0 ? source : positionIn(dictionaryAnchors, hash);
        covered = source > 0 ? follow(text, at, at - source, covered, to) : covered;
      }
      if (at > covered || !keepsOlderAnchor(at)) {
        anchors[slot(hash, anchors.length)] = (long) hash << 32 | at;
      }
      if (at == to) {
        break;
      }
    }
    openDistance = count > 0 && end(count - 1) == to ? distance(count - 1) : 0;
  }

  /**
   * Text that overlaps its own source, like the Fibonacci word, may repeat at every scale. The
   * nearest source then gives a short repeat for ever, and the oldest an ever longer one.
   */
  private boolean keepsOlderAnchor(int at) {
    if (count == 0 || end(count - 1) - start(count - 1) < distance(count - 1) / 4) {
      return false;
    }
    int older = positionIn(anchors, hash);
    return older > 0 && at - older < window / 2;
  }

  /** Rolls the hash on to the next anchor, or else to {@code to}. */
  private int nextAnchor(byte[] text, int from, int to) {
    int rolled = hash;
    int earliest = lastAnchor + MIN_GAP;
    int stop = Math.min(to, lastAnchor + MAX_GAP);
    int at = from;
    boolean found = false;
    while (at < stop && !found) {
      rolled = (rolled << 1) + BYTE_HASHES[text[at++] & 0xFF];
      found = rolled >>> (32 - RARITY) == 0 && at >= earliest;
    }
    hash = rolled;
    if (found || at == lastAnchor + MAX_GAP) {
      lastAnchor = at;
    }
    return at;
  }

  private int follow(byte[] text, int at, int distance, int covered, int to) {
    if (distance > window) {
      return covered;
    }
    int start = at - CommonLength.backward(text, at, distance, covered);
    int end = at + CommonLength.forward(text, at, distance, to);
    return add(start, end, distance) ? end : covered;
  }

  private boolean add(int start, int end, int distance) {
    if (end - start < COVERED_BYTES) {
      return false;
    }
    if (FIELDS * count == repeats.length) {
      repeats = Arrays.copyOf(repeats, 2 * repeats.length);
    }
    repeats[FIELDS * count] = start;
    repeats[FIELDS * count + 1] = end;
    repeats[FIELDS * count++ + 2] = distance;
    return true;
  }

  private void grow(int textLength) {
    if (anchors.length < maxSlots(window) && anchors.length < textLength >>> RARITY) {
      long[] old = anchors;
      anchors =
          emptyTable(Math.min(maxSlots(window), 4 * Integer.highestOneBit(textLength >>> RARITY)));
      for (long anchor : old) {
        if (anchor != 0) {
          anchors[slot((int) (anchor >>> 32), anchors.length)] = anchor;
        }
      }
    }
  }

  private long[] emptyTable(int slots) {
    int bits = Integer.numberOfTrailingZeros(slots);
    if (bits > KEPT_BITS) {
      return new long[slots];
    }
    long[] kept = keptTables.get(bits);
    if (kept == null) {
      return keptTables.keep(bits, new long[slots]);
    }
    Arrays.fill(kept, 0);
    return kept;
  }

  private static int slot(int hash, int slots) {
    return (hash * 0x9E37_79B1) >>> (Integer.numberOfLeadingZeros(slots) + 1);
  }

  /** How many repeats the last scan found. They are in order and do not overlap. */
  public int count() {
    return count;
  }

  public int start(int index) {
    return repeats[FIELDS * index];
  }

  public int end(int index) {
    return repeats[FIELDS * index + 1];
  }

  public int distance(int index) {
    return repeats[FIELDS * index + 2];
  }
}
