package io.lzfa.format.lzfa.read;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.bytes.Loops.isBelow;

import io.lzfa.format.lzfa.spec.BlockLimits;
import java.util.Arrays;

/**
 * The decoder's window: the dictionary and what was decoded after it, in an array that grows to a
 * little more than the window and then slides. An index equals its text position modulo 256.
 */
final class History {
  /** The index of the oldest byte. Zeros lie before it, for contexts that look past the start. */
  static final int START = 256;

  static final String TOO_FAR = "a copy reaches outside the window";
  static final String TOO_LONG = "a copy runs past the end of its block";

  /**
   * How far {@link #copy} and {@link #place} may reach past the bytes that they are asked for. They
   * move words and call nothing, since one call would cost the loop around them all its registers.
   */
  static final int OVERSHOOT = 32;

  private int window;
  private final byte[] dictionary;
  private byte[] bytes = new byte[0];
  private int capacity;

  /** The capacity that is taken first, since no chunk should need more. */
  private int expected;

  private int end = START;
  private int reach;
  private boolean holdsDictionary;

  /** The window covers the dictionary. */
  History(int window, byte[] dictionary, int chunkLimit) {
    this.dictionary = dictionary;
    limit(window, chunkLimit);
  }

  /** Sets the limits between two chunks. The array may be longer than they need. */
  void limit(int window, int chunkLimit) {
    this.window = window;
    capacity = capacity(window);
    expected = START + dictionary.length + chunkLimit + OVERSHOOT;
  }

  /** The slack pays for the slides: each moves at most four bytes for every byte decoded. */
  static int capacity(int window) {
    int slack = Math.max(window / 4, BlockLimits.MAX_CONTENT);
    return 2 * START + window + slack + BlockLimits.MAX_CONTENT + OVERSHOOT;
  }

  /** The capacity that never slides over a dictionary and a chunk of so many bytes together. */
  static int capacity(int window, int kept) {
    return Math.max(capacity(window), START + kept + OVERSHOOT);
  }

  /**
   * Leaves the bytes of chunks up to this long where they are, until {@link #clear}. The limit may
   * be below the constructor's, which an earlier stream set and memory may not allow.
   */
  void keep(int chunkLimit) {
    capacity = Math.max(capacity, capacity(window, dictionary.length + chunkLimit));
  }

  byte[] bytes() {
    return bytes;
  }

  /** The longest distance that the chunk may use. */
  int reach() {
    return reach;
  }

  /** Goes back to just the dictionary, for a chunk whose own window is no larger than ours. */
  void clear(int chunkWindow) {
    reach = chunkWindow;
    end = START + (holdsDictionary ? dictionary.length : 0);
  }

  /** Makes room for a block, and returns the index at which it starts. */
  int extend(int length) {
    int missing = holdsDictionary || end > START ? 0 : dictionary.length;
    if ((long) end + missing + length + OVERSHOOT > bytes.length) {
      makeRoom(missing + length + OVERSHOOT);
    }
    if (missing > 0) {
      System.arraycopy(dictionary, 0, bytes, START, missing);
      end += missing;
      holdsDictionary = true;
    }
    end += length;
    return end - length;
  }

  private void makeRoom(int room) {
    if (bytes.length < capacity) {
      // The last step is a large one, since old and new array are alive together.
      int needed = end + room;
      int full = needed <= expected ? Math.min(expected, capacity) : capacity;
      int size = needed > full / 8 ? full : bytes.length == 0 ? needed : 2 * needed;
      bytes = Arrays.copyOf(bytes, size);
    }
    if (end + room > bytes.length) {
      int shift = (end - START - window) & -START;
      System.arraycopy(bytes, START + shift, bytes, START, end - START - shift);
      end -= shift;
      holdsDictionary = false;
    }
  }

  /** Copies literals from another array. */
  static void place(byte[] source, int from, byte[] bytes, int to, int length) {
    putLong(bytes, to, getLong(source, from));
    for (int done = Long.BYTES; isBelow(done, length); done += Long.BYTES) {
      putLong(bytes, to + done, getLong(source, from + done));
    }
  }

  /** Copies {@code length} bytes to {@code to} from {@code distance} before; they may overlap. */
  static void copy(byte[] bytes, int to, int distance, int length) {
    int from = to - distance;
    if (distance < Long.BYTES) {
      copyNear(bytes, to, distance, length);
      return;
    }
    putLong(bytes, to, getLong(bytes, from));
    putLong(bytes, to + 8, getLong(bytes, from + 8));
    for (int done = 16; isBelow(done, length); done += 32) {
      putLong(bytes, to + done, getLong(bytes, from + done));
      putLong(bytes, to + done + 8, getLong(bytes, from + done + 8));
      putLong(bytes, to + done + 16, getLong(bytes, from + done + 16));
      putLong(bytes, to + done + 24, getLong(bytes, from + done + 24));
    }
  }

  private static void copyNear(byte[] bytes, int to, int distance, int length) {
    // Fills a word with the period, and stores it at steps of a whole number of periods.
    long pattern = getLong(bytes, to - distance) & ((1L << (8 * distance)) - 1);
    pattern |= pattern << (8 * distance);
    pattern |= distance < 4 ? pattern << (16 * distance) : 0;
    pattern |= distance < 2 ? pattern << 32 : 0;
    int step = (0x7658_6880 >>> (4 * distance)) & 15;
    int at = to;
    // A step that is no constant keeps this from being a counted loop, so it needs no isBelow.
    do {
      putLong(bytes, at, pattern);
      at += step;
    } while (at < to + length);
  }
}
