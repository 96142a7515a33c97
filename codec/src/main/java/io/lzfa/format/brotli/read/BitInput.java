package io.lzfa.format.brotli.read;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;

/**
 * The next bits of the input, in an array of our own. They are read in <em>steps</em> of a few
 * bytes. A step reads without looking at the limit, changes nothing else, and then asks to {@link
 * #commit}. If it went past the limit, it is taken back, and tried again when more has come. So
 * whatever the array holds beyond the limit never counts.
 */
final class BitInput {
  /** The most bytes that are held at once. */
  static final int CAPACITY = 16 << 10;

  /** More than the longest step, and a word. */
  private static final int PADDING = 32;

  private byte[] bytes = new byte[PADDING];

  /** These three count bits. */
  private int position;

  private int committed;
  private int limit;

  /** The bytes that came before the array's first. */
  private long passed;

  private int borrowed;
  private boolean starved;

  /** The bits from a position on, of which at least 57 are valid. */
  static long peek(byte[] bytes, int position) {
    return LittleEndian.getLong(bytes, position >>> 3) >>> (position & 7);
  }

  static int lowBits(long bits, int count) {
    return (int) bits & ~(-1 << count);
  }

  void reset() {
    moveTo(0);
    limit = 0;
    passed = 0;
    starved = true;
  }

  /** Keeps the bits of an unfinished step, and takes as many more as fit. */
  void borrow(byte[] source, int from, int to) {
    int first = position >>> 3;
    int kept = (limit >>> 3) - first;
    borrowed = Math.min(to - from, CAPACITY - kept);
    byte[] old = bytes;
    if (kept + borrowed + PADDING > bytes.length) {
      bytes = new byte[Math.min(2 * (kept + borrowed), CAPACITY) + PADDING];
    }
    System.arraycopy(old, first, bytes, 0, kept);
    System.arraycopy(source, from, bytes, kept, borrowed);
    passed += first;
    moveTo(position & 7);
    limit = 8 * (kept + borrowed);
    starved = false;
  }

  /**
   * Gives up the bytes that no step has touched, since the stream may end before them. Returns how
   * many of those borrowed are consumed.
   */
  int giveBack() {
    int unread = starved ? 0 : Math.min(borrowed, available() >>> 3);
    limit -= 8 * unread;
    return borrowed - unread;
  }

  /** Whether a step has lacked bits since the last were borrowed. */
  boolean isStarved() {
    return starved;
  }

  /** The offset in the input of the byte that was read last. */
  long offset() {
    return passed + (Math.max(position - 1, 0) >>> 3);
  }

  byte[] bytes() {
    return bytes;
  }

  int position() {
    return position;
  }

  int available() {
    return limit - position;
  }

  /** For a loop that has kept within the limit by itself. */
  void moveTo(int newPosition) {
    position = newPosition;
    committed = newPosition;
  }

  long peek() {
    return peek(bytes, position);
  }

  void skip(int count) {
    position += count;
  }

  /** Reads a number of up to 31 bits. */
  int take(int count) {
    int value = lowBits(peek(), count);
    position += count;
    return value;
  }

  /** Reads a count of block types or of prefix codes, from 1 to 256 (section 9.2). */
  int takeCount() {
    if (take(1) == 0) {
      return 1;
    }
    int bits = take(3);
    return (1 << bits) + take(bits) + 1;
  }

  /** Ends a step. Returns false if the input did not hold it, and it is as if never begun. */
  boolean commit() {
    starved = position > limit;
    moveTo(starved ? committed : position);
    return !starved;
  }

  /** Goes to the next whole byte. The bits on the way are always there. */
  void align() throws MalformedDataException {
    if (take(-position & 7) != 0) {
      throw new MalformedDataException("the bits that fill a byte are not zero");
    }
    committed = position;
  }

  /** Passes over as many of so many whole bytes as are there, and returns their number. */
  int skipBytes(int wanted) {
    int count = Math.min(wanted, available() >>> 3);
    moveTo(position + 8 * count);
    starved = count < wanted;
    return count;
  }
}
