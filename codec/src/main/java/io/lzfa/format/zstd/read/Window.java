package io.lzfa.format.zstd.read;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.bytes.Loops.isBelow;
import static io.lzfa.read.Limits.MAX_ARRAY;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import java.util.Arrays;

/**
 * The decoded content, in an array that grows as it arrives. For a stream the array is a ring,
 * which starts a new lap between two blocks, so nothing is ever moved. What lies before the current
 * lap is the <em>older</em> text: at first the dictionary, later the lap before.
 *
 * <pre>
 * start             end   overshoot      end + olderEnd - window        olderEnd
 *   |  this lap      |  ...  |   free   |   the lap before, in reach   |
 * </pre>
 */
final class Window {
  /** How far the fast loop may read and write past the bytes that it is asked for. */
  static final int OVERSHOOT = 16;

  static final String TOO_LONG = "a block holds more than its frame allows";

  private static final String TOO_FAR = "a copy reaches outside the window";
  private static final int SLACK = Frames.MAX_BLOCK + 2 * OVERSHOOT;

  /** The array grows by this factor, so old and new together take a quarter more than the new. */
  private static final int GROWTH = 4;

  /** For each offset below 8, the factor that repeats so many low bytes all through a word. */
  private static final long[] PERIOD_SPREADERS = new long[Long.BYTES];

  private static final int[] PERIOD_STEPS = new int[Long.BYTES];

  static {
    for (int offset = 1; offset < Long.BYTES; offset++) {
      PERIOD_STEPS[offset] = Long.BYTES / offset * offset;
      for (int at = 0; at < Long.BYTES; at += offset) {
        PERIOD_SPREADERS[offset] |= 1L << (8 * at);
      }
    }
  }

  private static final byte[] NOTHING = {};

  /** Our own array, which is {@link #bytes} unless a caller's is borrowed. */
  private byte[] own = NOTHING;

  private byte[] bytes = own;
  private boolean isBorrowed;
  private int room;
  private boolean lackedRoom;
  private int start;
  private int end;
  private int blockLimit;

  /** The index after the last byte that may be touched. */
  private int limit;

  /** The array's length once it has grown as far as this frame can need. */
  private int fullLength;

  private boolean wraps;
  private long window;
  private int maxOffset;
  private byte[] older = {};
  private int olderEnd;

  private byte[] literals = {};
  private int nextLiteral;
  private int literalCount;

  /** The most heap that a ring for this frame takes at once. */
  static long memory(FrameHeader frame) {
    long held = Math.min(frame.window(), Long.MAX_VALUE / 2);
    if (frame.contentSize() != FrameHeader.UNKNOWN) {
      held = Math.min(held, frame.contentSize());
    }
    return held + held / GROWTH + 2 * SLACK;
  }

  byte[] bytes() {
    return bytes;
  }

  int end() {
    return end;
  }

  int ownLength() {
    return own.length;
  }

  /** From now on, the content of all frames goes to {@code out[from, to)}. */
  void borrow(byte[] out, int from, int to) {
    isBorrowed = true;
    lackedRoom = false;
    bytes = out;
    end = from;
    limit = to;
    room = to - from;
  }

  /** Lets go of what is the caller's, and of our own array too unless it is to be kept. */
  void forget(boolean keepsOwn) {
    isBorrowed = false;
    own = keepsOwn ? own : NOTHING;
    bytes = own;
    older = NOTHING;
  }

  /** Whether the last failure was only that the borrowed range was too short. */
  boolean lackedRoom() {
    return lackedRoom;
  }

  int room() {
    return room;
  }

  void startFrame(FrameHeader frame, ReadDictionary dictionary) {
    window = Math.max(frame.window(), Frames.MIN_WINDOW);
    older = dictionary.content();
    olderEnd = dictionary.source().contentLength();
    wraps = false;
    if (!isBorrowed) {
      int ring = (int) Math.min(window, MAX_ARRAY - SLACK) + SLACK;
      wraps = frame.contentSize() == FrameHeader.UNKNOWN || frame.contentSize() > ring - OVERSHOOT;
      fullLength = wraps ? ring : (int) frame.contentSize() + OVERSHOOT;
      if (own.length < fullLength && own.length > Math.max(SLACK, fullLength / GROWTH)) {
        // To grow from this would hold two large arrays at once.
        own = NOTHING;
      }
      bytes = own;
      limit = own.length;
      end = 0;
    }
    start = end;
  }

  /** Starts a block of at most so many bytes, after so many of its frame; returns its index. */
  int startBlock(int most, long produced) {
    maxOffset = (int) Math.min(window, MAX_ARRAY - SLACK);
    if (produced <= window && olderEnd > 0 && older != bytes) {
      // The whole dictionary is in reach until a window's worth of content has come.
      maxOffset = Integer.MAX_VALUE;
    }
    if (wraps && end > fullLength - most - OVERSHOOT) {
      reserve(fullLength - end);
      older = bytes;
      olderEnd = end;
      end = 0;
    }
    blockLimit = end + most;
    return end;
  }

  void append(byte[] source, int from, int count) throws MalformedDataException {
    admit(count);
    System.arraycopy(source, from, bytes, end, count);
    end += count;
  }

  void appendRun(byte value, int count) throws MalformedDataException {
    admit(count);
    Arrays.fill(bytes, end, end + count, value);
    end += count;
  }

  /** Takes a block's literals, which have {@link #OVERSHOOT} more bytes after them. */
  void startLiterals(byte[] source, int count) {
    literals = source;
    nextLiteral = 0;
    literalCount = count;
  }

  void appendLastLiterals() throws MalformedDataException {
    append(literals, nextLiteral, literalCount - nextLiteral);
  }

  /** Checks a batch as a whole, so that the fast loop need check next to nothing. */
  void execute(Batch batch) throws MalformedDataException {
    if (batch.literals() > literalCount - nextLiteral) {
      throw new MalformedDataException("sequences use more literals than there are");
    } else if (batch.farthest() > maxOffset) {
      throw new MalformedDataException(
          batch.farthest() <= Math.min(window, Batch.NO_OFFSET - 1)
              ? "an offset of about 2 GiB or more, which this reader cannot follow"
              : TOO_FAR);
    }
    admit(batch.content());
    long[] slots = batch.slots();
    int fastLimit = batch.slotsWithin(limit - OVERSHOOT - end);
    for (int at = 0; at < batch.limit(); at += Batch.SLOTS) {
      at = executeFast(slots, at, fastLimit);
      if (at < batch.limit()) {
        executeCarefully(Batch.run(slots[at]), Batch.length(slots[at]), (int) slots[at + 1]);
      }
    }
  }

  /**
   * Goes on until a copy reaches too far or spans two laps, and returns its slot. This loop moves
   * words and calls nothing, since one call would cost it all its registers.
   */
  private int executeFast(long[] slots, int first, int limit) {
    byte[] out = bytes;
    byte[] source = literals;
    int to = end;
    int literal = nextLiteral;
    int at = first;
    for (; at < limit; at += Batch.SLOTS) {
      int run = Batch.run(slots[at]);
      putLong(out, to, getLong(source, literal));
      if (run > Long.BYTES) {
        copy(source, literal + Long.BYTES, out, to + Long.BYTES, run - Long.BYTES);
      }
      literal += run;
      to += run;
      int length = Batch.length(slots[at]);
      int offset = (int) slots[at + 1];
      int from = to - offset;
      if (from < start) {
        from += olderEnd - start;
        if (from < 0 || from + length > olderEnd) {
          literal -= run;
          to -= run;
          break;
        }
        copy(older, from, out, to, length);
      } else if (offset >= Long.BYTES) {
        copy(out, from, out, to, length);
      } else {
        copyNear(out, to, offset, length);
      }
      to += length;
    }
    end = to;
    nextLiteral = literal;
    return at;
  }

  private static void copy(byte[] source, int from, byte[] out, int to, int length) {
    putLong(out, to, getLong(source, from));
    putLong(out, to + 8, getLong(source, from + 8));
    for (int done = 16; isBelow(done, length); done += 16) {
      putLong(out, to + done, getLong(source, from + done));
      putLong(out, to + done + 8, getLong(source, from + done + 8));
    }
  }

  /** Fills a word with the period, and stores it at steps of a whole number of periods. */
  private static void copyNear(byte[] out, int to, int offset, int length) {
    long period = getLong(out, to - offset) & ((1L << (8 * offset)) - 1);
    long word = period * PERIOD_SPREADERS[offset];
    int step = PERIOD_STEPS[offset];
    int at = to;
    do {
      putLong(out, at, word);
      at += step;
    } while (at < to + length);
  }

  private void executeCarefully(int run, int length, int offset) throws MalformedDataException {
    append(literals, nextLiteral, run);
    nextLiteral += run;
    int beforeLap = offset - (end - start);
    if (beforeLap > olderEnd) {
      throw new MalformedDataException(TOO_FAR);
    }
    int fromOlder = Math.max(0, Math.min(beforeLap, length));
    if (fromOlder > 0) {
      append(older, olderEnd - beforeLap, fromOlder);
    }
    int from = end - offset;
    for (int left = length - fromOlder; left > 0; ) {
      int count = Math.min(left, end - from);
      append(bytes, from, count);
      left -= count;
    }
  }

  private void admit(int count) throws MalformedDataException {
    if (count > blockLimit - end) {
      throw new MalformedDataException(TOO_LONG);
    } else if (!isBorrowed) {
      reserve(count);
    } else if (count > limit - end) {
      lackedRoom = true;
      throw new MalformedDataException("a block does not fit in its room");
    }
  }

  private void reserve(int count) {
    int wanted = (int) Math.min((long) end + count + OVERSHOOT, fullLength);
    if (wanted > own.length) {
      int length = fullLength;
      while (length / GROWTH >= wanted) {
        length /= GROWTH;
      }
      own = Arrays.copyOf(own, length);
      bytes = own;
      limit = length;
    }
  }
}
