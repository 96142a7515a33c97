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

  /** Keeps the loads of {@link #lookUpAndFetch} from being optimised away. */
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

  static int run(int[] fields, int index) {
    return fields[index];
  }

  static int length(int[] fields, int index) {
    return fields[SIZE + index];
  }

  static int distance(int[] fields, int index) {
    return fields[2 * SIZE + index];
  }

  /**
   * Turns the codes into distances, for sequences that start at {@code from} and must end by {@code
   * end}.
   */
  void resolve(int count, int lowBits, Repeats repeats, History history, int from, int end)
      throws MalformedDataException {
    if (!readDistances(count, lowBits)) {
      throw new MalformedDataException(History.TOO_FAR);
    }
    cursor.checkInside();
    lookUpAndFetch(count, repeats, history, from, end);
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
      int code = distance(fields, i);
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

  /** Also touches both ends of each source, so that the cache misses overlap. */
  private void lookUpAndFetch(int count, Repeats repeats, History history, int from, int end)
      throws MalformedDataException {
    byte[] text = history.bytes();
    int window = history.window();
    int first = repeats.first;
    int second = repeats.second;
    int third = repeats.third;
    int at = from;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      int coded = distance(fields, i);
      int isNew = ~coded >> 31;
      int toSecond = (first ^ second) & (isNew | (coded + 1) >> 31);
      int toThird = (second ^ third) & (isNew | (coded + 2) >> 31);
      first ^= toSecond ^ toThird ^ ((third ^ coded) & isNew);
      second ^= toSecond;
      third ^= toThird;
      fields[2 * SIZE + i] = first;
      int source = at + run(fields, i) - first;
      at += run(fields, i) + length(fields, i);
      if (at > end) {
        throw new MalformedDataException(History.TOO_LONG);
      }
      if (source < History.START || first > window) {
        throw new MalformedDataException(History.TOO_FAR);
      }
      sum += text[source] + text[at - first + Long.BYTES];
    }
    repeats.first = first;
    repeats.second = second;
    repeats.third = third;
    fetched += sum;
  }
}
