package io.lzfa.format.brotli.read;

import static io.lzfa.bytes.WordCopy.OVERSHOOT;

import io.lzfa.bytes.WordCopy;
import java.util.Arrays;

/**
 * The decoded content: in a range of the caller's array, or in a ring that grows as content
 * arrives. The format's windows are 16 bytes short of a power of two, so a copy's overshoot only
 * hits bytes of the lap before that are out of reach.
 */
final class Window {
  /** The ring grows by this factor, so old and new together take a quarter more than the new. */
  static final int GROWTH = 4;

  private static final byte[] NOTHING = {};
  private static final int LEAST_RING = 1 << 12;

  /** A shorter lap would make each turn too short to repay its set-up. */
  private static final int LEAST_LAP = 1 << 15;

  /** The most content of one turn, which is handed out while it is still in the cache. */
  private static final int TURN = 1 << 17;

  private byte[] bytes = NOTHING;
  private boolean lent;
  private int start;
  private int end;

  /** Where the current turn must end, where the meta-block does, and where the array does. */
  private int turnEnd;

  private int dueEnd;
  private int arrayEnd;
  private int lap;
  private int allowed;
  private int maxDistance;

  /** The index that the stream's first byte would have, as far as that limits a distance. */
  private int origin;

  /** Writes the next stream to {@code out[from, to)}. */
  void lend(byte[] out, int from, int to) {
    bytes = out;
    lent = true;
    start = from;
    arrayEnd = to;
    turnEnd = to;
    clear();
  }

  /** Lets go of the array. */
  void drop() {
    bytes = NOTHING;
    lent = false;
    start = 0;
    clear();
  }

  void clear() {
    end = start;
    dueEnd = start;
    origin = start;
  }

  /** Takes the stream's window, and the length beyond which the ring may not grow. */
  void open(int windowBits, long longestRing) {
    maxDistance = (1 << windowBits) - 16;
    if (!lent) {
      lap = Math.max(1 << windowBits, LEAST_LAP);
      allowed = (int) Math.min(lap, longestRing);
      if (bytes.length < allowed && bytes.length > allowed / GROWTH) {
        bytes = NOTHING;
      }
      arrayEnd = Math.min(bytes.length, allowed);
      turnEnd = Math.min(TURN, arrayEnd);
    }
  }

  /** The length of a full ring. */
  int lap() {
    return lap;
  }

  /** Makes room in the ring for content that is due. Returns false if it may not grow for that. */
  boolean startTurn() {
    if (due() > 0 && end == arrayEnd) {
      if (end == lap) {
        dueEnd -= lap;
        end = 0;
        origin = -maxDistance;
      } else if (end == allowed) {
        return false;
      } else {
        grow();
      }
    }
    turnEnd = Math.min(end + TURN, arrayEnd);
    return true;
  }

  private void grow() {
    int length = allowed;
    while (length / GROWTH >= Math.max(LEAST_RING, 2L * end)) {
      length /= GROWTH;
    }
    bytes = Arrays.copyOf(bytes, length);
    arrayEnd = length;
  }

  /** Whether a meta-block of this length can be taken. */
  boolean fits(int length) {
    return !lent || length <= arrayEnd - end;
  }

  int capacity() {
    return arrayEnd - start;
  }

  void expect(int length) {
    dueEnd = end + length;
  }

  byte[] bytes() {
    return bytes;
  }

  int end() {
    return end;
  }

  void moveTo(int newEnd) {
    end = newEnd;
  }

  /** The content that the meta-block has yet to give. */
  int due() {
    return dueEnd - end;
  }

  int room() {
    return turnEnd - end;
  }

  /** Where the commands of the fast loop must end. */
  int fastLimit() {
    return Math.min(Math.min(turnEnd, dueEnd), arrayEnd - OVERSHOOT);
  }

  /** The greatest distance that is a copy at an index, and not a word. */
  int reach(int index) {
    return Math.min(maxDistance, index - origin);
  }

  /** Where a copy starts, or -1 unless it is within reach and well inside one lap. */
  int plainSource(int to, int distance, int length) {
    int from = to - distance;
    from += from >> 31 & lap;
    return distance > 0 && distance <= reach(to) && from + length <= arrayEnd - OVERSHOOT
        ? from
        : -1;
  }

  /** Whether the last two bytes lie just before the end. */
  boolean hasContext() {
    return end - start >= 2;
  }

  /** The byte so far back, which is zero before the stream's start. */
  int last(int distance) {
    int index = end - distance;
    return index < origin ? 0 : bytes[index < 0 ? index + lap : index] & 0xFF;
  }

  void append(byte[] source, int from, int count) {
    System.arraycopy(source, from, bytes, end, count);
    end += count;
  }

  void copy(int distance, int length) {
    int older = Math.max(0, Math.min(length, distance - end));
    if (older > 0) {
      append(bytes, end - distance + lap, older);
    }
    WordCopy.copyExactly(bytes, end, distance, length - older);
    end += length - older;
  }
}
