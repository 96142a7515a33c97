package io.lzfa.format.lzfa.write;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.Log2;
import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.searching.SeenWords;
import java.util.Arrays;

/**
 * Picks each stretch's filter from its bytes. It leans to the last choice, since a change ends the
 * block.
 */
final class FilterChooser {
  private static final int MIN_LENGTH = 4096;
  private static final int TARGET_BITS = 12;
  private static final int SITE_BITS = 16;

  /** Calls that the filter would make alike, less those it would make differ, to turn it on. */
  private static final int CALL_EVIDENCE = 12;

  private static final Filter[] DELTAS = {
    delta(1), delta(2), delta(3), delta(4), delta(6), delta(8)
  };
  private static final int SAMPLE = 4096;

  /** The bits a byte that the delta filter must save, since it also spoils matches. */
  private static final float DELTA_GAIN = 1.0f;

  private static final Filter CALLS = new Filter(Filter.Kind.CALLS, 0);

  private final SeenWords targets = new SeenWords(TARGET_BITS);
  private final SeenWords displacements = new SeenWords(TARGET_BITS);
  private final SeenWords seen = new SeenWords(TARGET_BITS);
  private final int[] counts = new int[256];

  /** The address that was given to earlier calls, by a hash of their bytes. */
  private int[] sites = {};

  /** For each of the sites, the number of the chunk that noted it. */
  private byte[] siteChunks = {};

  private byte chunk;
  private boolean used;
  private Filter previous = Filter.NONE;

  private int origin;

  void reset() {
    used = false;
    previous = Filter.NONE;
    origin = 0;
  }

  /** What is added to a position to give its address, as of the last choice. */
  int origin() {
    return origin;
  }

  /** The filter for a stretch. That for calls starts at address 0; see {@link #origin}. */
  Filter choose(byte[] text, int from, int to) {
    if (to - from < MIN_LENGTH) {
      return previous;
    }
    if (!used) {
      used = true;
      targets.startRound();
      displacements.startRound();
      if (++chunk == 0) {
        Arrays.fill(siteChunks, chunk++);
      }
    }
    int needed = previous.kind() == Filter.Kind.CALLS ? 1 : CALL_EVIDENCE;
    if (callEvidence(text, from, to) >= needed) {
      alignWithEarlierCopy(text, from, to);
      previous = CALLS;
    } else {
      previous = chooseDelta(text, from, to);
    }
    return previous;
  }

  private int callEvidence(byte[] text, int from, int to) {
    int evidence = 0;
    int last = to - Long.BYTES;
    for (int at = Filter.nextCall(text, from, last);
        at < last;
        at = Filter.nextCall(text, at + 1, last)) {
      int displacement = (int) (LittleEndian.getLong(text, at) >>> 8);
      evidence += targets.remember(displacement + at) - displacements.remember(displacement);
    }
    return evidence;
  }

  private static Filter delta(int stride) {
    return new Filter(Filter.Kind.DELTA, stride - 1);
  }

  /**
   * Code that was seen before must be rewritten as it was then, or no call of it would match. If
   * many calls agree on how far they have moved, the addresses move with them.
   */
  private void alignWithEarlierCopy(byte[] text, int from, int to) {
    if (sites.length == 0) {
      sites = new int[2 << SITE_BITS];
      siteChunks = new byte[1 << SITE_BITS];
    }
    int last = to - Long.BYTES;
    int count = 0;
    int leader = 0;
    int lead = 0;
    for (int at = Filter.nextCall(text, from, last);
        at < last;
        at = Filter.nextCall(text, at + 1, last)) {
      long hash = siteHash(text, at);
      if (sites[siteSlot(hash)] == (int) hash && siteChunks[siteSlot(hash) / 2] == chunk) {
        int vote = sites[siteSlot(hash) + 1] - at;
        leader = lead == 0 ? vote : leader;
        lead += vote == leader ? 1 : -1;
      }
      count++;
    }
    if (lead > 2 + count / 16) {
      origin = leader;
    }
    for (int at = Filter.nextCall(text, from, last);
        at < last;
        at = Filter.nextCall(text, at + 1, last)) {
      long hash = siteHash(text, at);
      if ((hash & 0x30000) == 0) {
        sites[siteSlot(hash)] = (int) hash;
        sites[siteSlot(hash) + 1] = origin + at;
        siteChunks[siteSlot(hash) / 2] = chunk;
      }
    }
  }

  private static long siteHash(byte[] text, int at) {
    long hash = LittleEndian.getLong(text, at) * 0x9E37_79B9_7F4A_7C15L;
    return hash ^ (hash >>> 32);
  }

  private static int siteSlot(long hash) {
    return 2 * (int) (hash >>> (64 - SITE_BITS));
  }

  /** Sampled signals have close neighbours, yet seldom repeat a few bytes exactly. */
  private Filter chooseDelta(byte[] text, int from, int to) {
    int start = from + (to - from - SAMPLE) / 2 + Long.BYTES;
    int end = start + SAMPLE - 2 * Long.BYTES;
    Arrays.fill(counts, 0);
    for (int at = start; at < end; at++) {
      counts[text[at] & 0xFF]++;
    }
    float gain = previous.kind() == Filter.Kind.DELTA ? DELTA_GAIN / 2 : DELTA_GAIN;
    float plain = Log2.entropy(counts, 0, 256);
    // Bytes of little entropy are seldom samples, but may be counters, which the filter empties.
    float toBeat = plain - gain * SAMPLE < 3 * SAMPLE ? plain / 3 : plain - gain * SAMPLE;
    if (plain < 2 * SAMPLE || repeatsOften(text, start, end)) {
      return Filter.NONE;
    }
    Filter best = Filter.NONE;
    for (Filter filter : DELTAS) {
      int stride = filter.parameter() + 1;
      Arrays.fill(counts, 0);
      for (int at = start; at < end; at++) {
        counts[(text[at] - text[at - stride]) & 0xFF]++;
      }

      float bits = Log2.entropy(counts, 0, 256) - (filter.equals(previous) ? SAMPLE / 8f : 0);
      if (bits < toBeat) {
        toBeat = bits;
        best = filter;
      }
    }
    return best;
  }

  private boolean repeatsOften(byte[] text, int from, int to) {
    seen.startRound();
    int repeats = 0;
    for (int at = from; at < to; at++) {
      repeats += seen.remember(LittleEndian.getInt(text, at));
    }
    return repeats > (to - from) / 12;
  }
}
