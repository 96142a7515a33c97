package io.lzfa.format.zstd.read;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;
import static io.lzfa.read.Limits.MAX_ARRAY;

import io.lzfa.bytes.WordCopy;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import java.util.Arrays;

/**
 * The decoded content: in a range of the caller's array, or in one of our own that grows as the
 * content arrives. Ours is a ring, which starts a new lap between two blocks, so nothing is ever
 * moved. What lies before the current lap is the <em>older</em> text: at first the dictionary,
 * later the lap before.
 *
 * <pre>
 * start             end   overshoot      end + olderEnd - window        olderEnd
 *   |  this lap      |  ...  |   free   |   the lap before, in reach   |
 * </pre>
 */
final class Window {
  /**
   * How far the fast loop may reach past the start of a short copy. The JIT checks the farthest
   * word first, and if that check ever fails it compiles every later access to a word with two
   * checks.
   */
  static final int OVERSHOOT = 32;

  static final String TOO_LONG = "a block holds more than its frame allows";
  private static final String TOO_FAR = "a copy reaches outside the window";

  private static final int SLACK = Frames.MAX_BLOCK + 2 * OVERSHOOT;

  /** The array grows by this factor, so old and new together take a quarter more than the new. */
  private static final int GROWTH = 4;

  /** A copy that overlaps itself goes by words up to this length, and beyond it by doubling. */
  private static final int MAX_BY_WORDS = 256;

  private static final byte[] NOTHING = {};

  /** Our own array, which is {@link #bytes} unless a caller's is borrowed. */
  private byte[] own = NOTHING;

  /** The length of our array once it has grown as far as this frame can need. */
  private int fullLength;

  private boolean wraps;
  private boolean isBorrowed;

  /** Whether the borrowed array starts with the dictionary, right before where the content does. */
  private boolean followsDictionary;

  private int room;
  private boolean lackedRoom;

  private byte[] bytes = own;
  private int start;
  private int end;
  private int blockLimit;

  /** The index after the last byte that may be touched. */
  private int limit;

  private long window;
  private int maxOffset;
  private byte[] older = NOTHING;
  private int olderEnd;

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
  void borrow(byte[] out, int from, int to, boolean afterDictionary) {
    followsDictionary = afterDictionary;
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
    followsDictionary = false;
    if (!keepsOwn) {
      own = NOTHING;
    }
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
    // An earlier frame's content would lie between them.
    followsDictionary &= end == olderEnd;
    if (followsDictionary) {
      start = 0;
      olderEnd = 0;
    }
  }

  /** Starts a block of at most so many bytes, after so many of its frame; returns its index. */
  int startBlock(int most, long produced) {
    maxOffset = (int) Math.min(window, MAX_ARRAY - SLACK);
    if (produced <= window && (followsDictionary || (olderEnd > 0 && older != bytes))) {
      // The whole dictionary is in reach until a window's worth of content has come.
      maxOffset = Integer.MAX_VALUE;
    }
    if (wraps && end > fullLength - most - OVERSHOOT) {
      reserve(fullLength - end);
      older = bytes;
      olderEnd = end;
      end = 0;
    }
    blockLimit = (int) Math.min((long) end + most, Integer.MAX_VALUE);
    return end;
  }

  /** The fast loop may carry out the sequences that end at this index or before. */
  int fastLimit() {
    // Below the last bound, an index plus the longest sequence cannot overflow.
    return Math.min(Math.min(blockLimit, limit - OVERSHOOT), MAX_ARRAY - 4 * Frames.MAX_BLOCK);
  }

  /** The fast loop may copy from this index on without asking. */
  int lowest() {
    return Math.max(start, blockLimit - maxOffset);
  }

  /** Whether a copy from below {@link #lowest} is a usual one all the same. */
  boolean isInLap(int from, int offset) {
    return from >= start && offset <= maxOffset;
  }

  /** Takes over what the fast loop has written. */
  void setEnd(int index) {
    end = index;
  }

  /**
   * Copies for the fast loop from before the start of this lap. Returns false, having done nothing,
   * unless all of the source is in the older text.
   */
  boolean copyOlder(byte[] out, int to, int offset, int length) {
    int from = to - offset - start + olderEnd;
    if (offset > maxOffset || from < 0 || length > olderEnd - from) {
      return false;
    }
    // The mask keeps the JIT from sharing these addresses with the usual case, at its cost.
    int at = to & Integer.MAX_VALUE;
    putLong(out, at, getLong(older, from));
    putLong(out, at + 8, getLong(older, from + 8));
    putLong(out, at + 16, getLong(older, from + 16));
    putLong(out, at + 24, getLong(older, from + 24));
    if (length > 32) {
      System.arraycopy(older, from + 32, out, at + 32, length - 32);
    }
    return true;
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

  /** Carries out any sequence, with every check. The offset is unsigned. */
  void appendSequence(byte[] literals, int from, int run, int length, int offset)
      throws MalformedDataException {
    admit(run + length);
    System.arraycopy(literals, from, bytes, end, run);
    end += run;
    int beforeLap = offset - (end - start);
    if (offset <= 0 || offset > maxOffset || beforeLap > olderEnd) {
      throw new MalformedDataException(
          Integer.toUnsignedLong(offset) > MAX_ARRAY - SLACK
                  && Integer.toUnsignedLong(offset) <= window
              ? "an offset of about 2 GiB or more, which this reader cannot follow"
              : TOO_FAR);
    }
    int left = length;
    if (beforeLap > 0) {
      int count = Math.min(beforeLap, length);
      System.arraycopy(older, olderEnd - beforeLap, bytes, end, count);
      end += count;
      left -= count;
    }
    if (left <= offset || left > MAX_BY_WORDS || left > limit - OVERSHOOT - end) {
      WordCopy.copyExactly(bytes, end, offset, left);
    } else if (offset < Long.BYTES) {
      WordCopy.copyNear(bytes, end, offset, left);
    } else {
      WordCopy.copy(bytes, end - offset, bytes, end, left);
    }
    end += left;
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
