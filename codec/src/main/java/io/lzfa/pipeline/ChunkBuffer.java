package io.lzfa.pipeline;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Holds the text of one chunk after another, and feeds it to a {@link ChunkWriter} in stretches.
 */
final class ChunkBuffer {
  /** How far a helper may get ahead. */
  private static final int STRETCHES_AHEAD = 8;

  private final Format format;
  private final int capacity;
  private final ChunkWriter writer;

  private byte[] text = new byte[0];
  private long offset;
  private int streamLength;
  private boolean started;
  private boolean holdsDictionary;

  // Positions in the text, in rising order.
  private int start;
  private int written;
  private int taken;
  private int prepared;
  private int end;

  /** One that a short stream has left, or else a new one. */
  static ChunkBuffer obtain(Format format) {
    ChunkBuffer spare = format.dictionary().spareBuffers.take(format.writerKey());
    return spare != null ? spare : new ChunkBuffer(format);
  }

  /** Leaves this buffer, whose stream has ended, to another. */
  void handOn() {
    format.dictionary().spareBuffers.give(format.writerKey(), this);
  }

  ChunkBuffer(Format format) {
    this.format = format;
    capacity = Math.max(format.history(), format.dictionary().length()) + format.chunkSize();
    writer = format.newChunkWriter();
  }

  /**
   * Starts the chunk that follows {@code previous}, which may be this buffer or in use elsewhere.
   */
  void startChunk(@Nullable ChunkBuffer previous, long contentOffset) {
    if (previous != null && format.history() > 0) {
      int length = Math.min(format.history(), previous.end);
      prime(previous.text, previous.end - length, length);
      holdsDictionary = false;
    } else if (!holdsDictionary) {
      prime(format.dictionary().bytes(), 0, format.dictionary().length());
      holdsDictionary = true;
    }
    offset = contentOffset;
    streamLength = Chunk.UNKNOWN;
    started = false;
    written = start;
    taken = start;
    prepared = start;
    end = start;
  }

  private void prime(byte[] source, int from, int length) {
    if (text.length < length) {
      text = new byte[length > capacity / 16 ? capacity : length];
    }
    System.arraycopy(source, from, text, 0, length);
    start = length;
  }

  /** Copies bytes to the end of the chunk, which the caller keeps within the chunk size. */
  void append(byte[] bytes, int from, int length) {
    int needed = end + length;
    if (needed > text.length) {
      // The last step is a large one, since old and new array are alive together.
      int size = needed + Math.max(needed - start, needed / 8);
      text = Arrays.copyOf(text, needed > capacity / 16 ? capacity : size);
    }
    System.arraycopy(bytes, from, text, end, length);
    end = needed;
  }

  /** The content so far. */
  int length() {
    return end - start;
  }

  /** Says that the stream ends with this, its first chunk. */
  void expectNoMore() {
    streamLength = length();
  }

  /** Writes the blocks that are complete. Cheap when there is nothing to do. */
  void advance(BlockSink sink) throws IOException {
    while (end - taken >= Stretch.LENGTH + writer.lookahead()) {
      take(sink, false, null);
    }
  }

  /**
   * Writes all that was appended.
   *
   * @param helper may run match finding beside this thread. A task that it has not started when its
   *     result is needed runs on this thread instead, so a busy pool will do. With a helper, an
   *     interrupt ends the call with an {@link InterruptedIOException}.
   */
  void drain(Boundary boundary, BlockSink sink, @Nullable Executor helper) throws IOException {
    while (taken < end) {
      if (helper != null && Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while compressing");
      }
      take(sink, true, helper);
    }
    if (written < end || boundary != Boundary.FLUSH) {
      writer.end(text, boundary, sink);
      written = end;
    }
  }

  private void take(BlockSink sink, boolean draining, @Nullable Executor helper)
      throws IOException {
    if (!started) {
      SharedDictionary dictionary = holdsDictionary ? format.dictionary() : SharedDictionary.NONE;
      writer.start(new Chunk(text, start, dictionary, end, offset, streamLength));
      started = true;
    }
    int ahead = helper == null ? 0 : STRETCHES_AHEAD * Stretch.LENGTH;
    long wanted = (long) taken + Stretch.LENGTH + ahead + writer.lookahead();
    while (prepared < wanted && end - prepared >= (draining ? 1 : Stretch.LENGTH)) {
      int to = Math.min(end, prepared + Stretch.LENGTH);
      writer.prepare(text, prepared, to);
      prepared = to;
    }
    int to = Math.min(end, taken + Stretch.LENGTH);
    int aheadTo = Math.min(end, to + ahead);
    writer.take(new Stretch(text, taken, to, prepared, aheadTo, helper), sink);
    taken = to;
  }
}
