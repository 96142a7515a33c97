package io.lzfa.block;

import io.lzfa.entropy.BitCursor;
import io.lzfa.entropy.MalformedDataException;

/**
 * Some decoded sequences on their way to being copied. They do not depend on the content, so all
 * their sources are known, and can be checked and fetched, before the first is copied.
 *
 * <p>One array holds the runs, then the lengths, then the distances. Until {@link #resolve}, a
 * distance is a code: {@code low bits << 8 | slot}, or {@link #REPEAT_CODES} plus a kind.
 */
final class SequenceBatch {
  static final int SIZE = 128;
  static final int REPEAT_CODES = 128;
  static final int LOW_SHIFT = 8;

  /** A window this small stays in the cache by itself. */
  private static final int CACHED_WINDOW = 1 << 19;

  /** A slot's numbers share their top three bits. */
  private static final int LEAD_SHIFT = Long.SIZE - 3;

  /** For each code: {@code lead << 61 | 61 - extra bits}, the shift that joins the two. */
  private static final long[] SLOTS = new long[256];

  static {
    for (int code = 0; code < SLOTS.length; code++) {
      int slot = code < Slots.DISTANCE.count() ? code : 0;
      int extra = Slots.DISTANCE.extraBits(slot);
      SLOTS[code] =
          (long) (Slots.DISTANCE.base(slot) >>> extra) << LEAD_SHIFT | (LEAD_SHIFT - extra);
    }
  }

  final int[] fields = new int[3 * SIZE];

  /** The extra bits of the distances. */
  final BitCursor cursor = new BitCursor();

  /** Keeps the loads of {@link #fetch} from being optimised away. */
  int fetched;

  static void setRun(int[] fields, int index, int run) {
    fields[index] = run;
  }

  static void setLength(int[] fields, int index, int length) {
    fields[SIZE + index] = length;
  }

  static void setDistanceCode(int[] fields, int index, int code) {
    fields[2 * SIZE + index] = code;
  }

  int run(int index) {
    return fields[index];
  }

  int length(int index) {
    return fields[SIZE + index];
  }

  int distance(int index) {
    return fields[2 * SIZE + index];
  }

  /**
   * Turns the codes into distances, for sequences that start at {@code from} and must end by {@code
   * end}. Each step is a loop of its own without branches, whose values all fit the registers.
   */
  void resolve(int count, int lowBits, Repeats repeats, History history, int from, int end)
      throws MalformedDataException {
    if (!readDistances(count, lowBits)) {
      throw new MalformedDataException(History.TOO_FAR);
    }
    cursor.checkInside();
    lookUpRepeats(count, repeats);
    check(count, history.window(), from, end);
    if (history.window() > CACHED_WINDOW) {
      fetch(count, from, history.bytes());
    }
  }

  /**
   * Leaves a repeat as the complement of its kind, and returns whether the distances fit an int.
   */
  private boolean readDistances(int count, int lowBits) {
    byte[] in = cursor.bytes;
    int position = cursor.position;
    long scale = 1L << lowBits;
    long high = 0;
    for (int i = 0; i < count; i++) {
      int code = distance(i);
      long slot = SLOTS[code & 0xFF];
      long upper = ((slot & (-1L << LEAD_SHIFT)) | BitCursor.bitsAt(in, position) >>> 3) >>> slot;
      position += LEAD_SHIFT - (int) slot;
      long distance = upper * scale + (code >>> LOW_SHIFT) + 1;
      high |= distance;
      int isRepeat = (byte) code >> 31;
      fields[2 * SIZE + i] = ((int) distance & ~isRepeat) | (~(code & Words.KIND_MASK) & isRepeat);
    }
    cursor.position = position;
    return high <= Integer.MAX_VALUE;
  }

  private void lookUpRepeats(int count, Repeats repeats) {
    int first = repeats.first;
    int second = repeats.second;
    int third = repeats.third;
    for (int i = 0; i < count; i++) {
      int coded = distance(i);
      int isNew = ~coded >> 31;
      int beyondFirst = isNew | (coded + 1) >> 31;
      int beyondSecond = isNew | (coded + 2) >> 31;
      int toSecond = (first ^ second) & beyondFirst;
      int toThird = (second ^ third) & beyondSecond;
      first ^= toSecond ^ toThird ^ ((third ^ coded) & isNew);
      second ^= toSecond;
      third ^= toThird;
      fields[2 * SIZE + i] = first;
    }
    repeats.first = first;
    repeats.second = second;
    repeats.third = third;
  }

  private void check(int count, int window, int from, int end) throws MalformedDataException {
    int at = from - History.START;
    int outside = 0;
    for (int i = 0; i < count; i++) {
      at += run(i);
      outside |= (at - distance(i)) | (window - distance(i));
      at += length(i);
    }
    if (at + History.START > end) {
      throw new MalformedDataException(History.TOO_LONG);
    }
    if (outside < 0) {
      throw new MalformedDataException(History.TOO_FAR);
    }
  }

  /** Touches both ends of each source, so that the cache misses overlap. */
  private void fetch(int count, int from, byte[] text) {
    int sum = 0;
    int at = from;
    for (int i = 0; i < count; i++) {
      at += run(i);
      sum += text[at - distance(i)];
      at += length(i);
      sum += text[at - distance(i) + Long.BYTES];
    }
    fetched += sum;
  }
}
