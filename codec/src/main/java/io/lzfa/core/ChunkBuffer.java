package io.lzfa.core;

import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Format;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.SharedDictionary;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Holds the text of one chunk after another, and feeds it to a {@link ChunkWriter} in stretches.
 */
public final class ChunkBuffer {
  /** How far a helper may get ahead. */
  private static final int STRETCHES_AHEAD = 8;

  /** Up to this length the array grows in steps, whatever its capacity. */
  private static final int SMALL_ARRAY = 1 << 20;

  private final Format format;
  private final Stretch stretch = new Stretch();
  private @Nullable ChunkWriter writer;

  private byte[] own = {};
  private boolean ownHoldsDictionary;
  private int capacity;

  /** Our own array, or the caller's. */
  private byte[] text = own;

  private long offset;
  private boolean isWhole;
  private boolean started;

  // Positions in the text, in rising order. The first two are negative once they have slid out.
  private int floor;
  private int start;
  private int written;
  private int taken;
  private int prepared;
  private int end;

  public ChunkBuffer(Format format) {
    this.format = format;
  }

  /**
   * A buffer gets its writer only when there is work. Many streams that are open at once and end in
   * turn, as in a shuffle, then share one, since each takes over what the last has left in the
   * pool.
   */
  private ChunkWriter writer() {
    if (writer == null) {
      ChunkBuffer spare = BufferLease.takeSpare(format);
      writer = spare != null ? spare.writer() : format.newChunkWriter();
    }
    return writer;
  }

  /** The most text that a buffer holds, if its chunks are compressed as they arrive or if not. */
  public static int capacity(Format format, boolean asTheyArrive) {
    int whole = Math.max(format.history(), format.dictionary().length()) + format.chunkSize();
    // Just short of a power of two, since collectors round large arrays up to whole regions.
    int sliding = 2 * format.slidingWindow() - Stretch.LENGTH;
    return asTheyArrive && format.slidingWindow() > 0 ? Math.min(whole, sliding) : whole;
  }

  /**
   * Starts the chunk that follows {@code previous}, which may be this buffer or in use elsewhere.
   */
  void startChunk(@Nullable ChunkBuffer previous, long contentOffset, boolean asItArrives) {
    capacity = capacity(format, asItArrives);
    int known = format.dictionary().length();
    if (previous != null && format.history() > 0) {
      known = Math.min(format.history(), previous.end);
      prime(previous.text, previous.end - known, known);
      ownHoldsDictionary = false;
    } else if (!ownHoldsDictionary) {
      prime(format.dictionary().bytes(), 0, known);
      ownHoldsDictionary = true;
    }
    begin(own, 0, known, contentOffset);
  }

  /** Makes {@code content[from, to)} the whole chunk, with the content before it as its history. */
  void lendChunk(byte[] content, int from, int to, int contentOffset) {
    begin(content, from - Math.min(format.history(), contentOffset), from, contentOffset);
    end = to;
  }

  private void begin(byte[] array, int textStart, int contentStart, long contentOffset) {
    text = array;
    offset = format.chunksAreFrames() ? 0 : contentOffset;
    isWhole = false;
    started = false;
    floor = textStart;
    start = contentStart;
    written = start;
    taken = start;
    prepared = start;
    end = start;
  }

  private void prime(byte[] source, int from, int length) {
    if (own.length < length) {
      own = new byte[length > capacity / 16 ? capacity : length];
    }
    System.arraycopy(source, from, own, 0, length);
  }

  /** Lets go of a caller's array, once the stream has ended or was given up. */
  void leave() {
    text = own;
    stretch.clear();
  }

  /** The bytes of content that this buffer has memory for. */
  int ownRoom() {
    return own.length - format.dictionary().length();
  }

  /** Copies content to the end of the chunk, as much as fits, and returns how much that was. */
  int append(ByteBuffer content) {
    if (end >= capacity) {
      slide(taken - format.slidingWindow());
    }
    int length =
        Math.min(content.remaining(), Math.min(format.chunkSize() - length(), capacity - end));
    int needed = end + length;
    if (needed > own.length) {
      // The last step is a large one, since old and new array are alive together.
      int step = Math.min(capacity, needed + Math.max(needed - start, needed / 8));
      own = Arrays.copyOf(own, needed > Math.max(SMALL_ARRAY, capacity / 16) ? capacity : step);
      text = own;
    }
    content.get(own, end, length);
    end = needed;
    return length;
  }

  /** Gives the last so many bytes back, which were only just appended. */
  void retract(int length) {
    end -= length;
  }

  private void slide(int shift) {
    System.arraycopy(own, shift, own, 0, end - shift);
    writer().slide(shift);
    floor -= shift;
    start -= shift;
    written -= shift;
    taken -= shift;
    prepared -= shift;
    end -= shift;
  }

  byte[] text() {
    return text;
  }

  int end() {
    return end;
  }

  /** The content so far. */
  public int length() {
    return end - start;
  }

  /** Says that the stream ends with this, its first chunk. */
  void expectNoMore() {
    isWhole = true;
  }

  /** Has the writer take the next stretch if that is complete, and returns whether it was. */
  boolean advance(BlockSink sink) throws IOException {
    boolean waits = !started && format.chunksAreFrames();
    int beyond = end - taken - Stretch.LENGTH;
    boolean complete = !waits && beyond >= 0 && beyond >= writer().lookahead();
    if (complete) {
      take(sink, false, null);
    }
    return complete;
  }

  /**
   * Takes one step towards writing all that was appended, and returns whether more must follow.
   *
   * @param helper may run match finding beside this thread. A task that it has not started when its
   *     result is needed runs on this thread instead, so a busy pool will do. With a helper, an
   *     interrupt ends the call with an {@link InterruptedIOException}.
   */
  boolean stepTo(Boundary boundary, BlockSink sink, @Nullable Executor helper) throws IOException {
    if (taken < end) {
      if (helper != null && Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while compressing");
      }
      isWhole |= format.chunksAreFrames() && boundary != Boundary.FLUSH;
      take(sink, true, helper);
      return true;
    }
    if (written < end || boundary != Boundary.FLUSH) {
      writer().end(text, boundary, sink);
      written = end;
    }
    return false;
  }

  /** Takes all the steps of {@link #stepTo}. */
  public void drain(Boundary boundary, BlockSink sink, @Nullable Executor helper)
      throws IOException {
    boolean more;
    do {
      more = stepTo(boundary, sink, helper);
    } while (more);
  }

  private void take(BlockSink sink, boolean draining, @Nullable Executor helper)
      throws IOException {
    if (!started) {
      writer().start(chunk());
      started = true;
    }
    int ahead = helper == null ? 0 : STRETCHES_AHEAD * Stretch.LENGTH;
    long wanted = (long) taken + Stretch.LENGTH + ahead + writer().lookahead();
    while (prepared < wanted && end - prepared >= (draining ? 1 : Stretch.LENGTH)) {
      int to = Math.min(end, prepared + Stretch.LENGTH);
      writer().prepare(text, prepared, to);
      prepared = to;
    }
    int to = Math.min(end, taken + Stretch.LENGTH);
    stretch.set(text, taken, to).followedBy(prepared, Math.min(end, to + ahead), helper);
    writer().take(stretch, sink);
    taken = to;
  }

  /** A chunk starts with less than is held back or makes a stretch only at a flush or the end. */
  private Chunk chunk() {
    boolean isShort = length() < Stretch.LENGTH || (offset == 0 && length() <= format.heldBack());
    boolean afterDictionary = offset == 0 || format.history() == 0;
    return new Chunk(
        text,
        floor,
        start,
        afterDictionary ? format.dictionary() : SharedDictionary.NONE,
        end,
        offset,
        isShort ? length() : Chunk.UNKNOWN,
        isWhole);
  }
}
