package io.lzfa.core;

import static java.util.Objects.requireNonNull;

import io.lzfa.format.BlockSink;
import io.lzfa.format.Boundary;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one stream's content into chunks and has them written, here or by a scheduler, to the same
 * bytes. Content and requests only make work due. It is done in {@link #step}s of a stretch or so,
 * between which a caller that is short of room can stop.
 */
public final class Chunker {
  /** Positions in a caller's array must leave room for the steps that are added to them. */
  private static final int MAX_LENT_END = Integer.MAX_VALUE - (1 << 26);

  private final Format format;
  private final Container container;
  private final BlockSink blocks;
  private final BufferLease lease;
  private final @Nullable ChunkScheduler scheduler;
  private final @Nullable ContentCutter cutter;

  /** The open chunk, or else the last one. */
  private @Nullable ChunkBuffer chunk;

  private boolean open;

  /** Whether the open chunk has all its content. */
  private boolean full;

  /** Whether a flush or a chunk's end has come before the stream's. */
  private boolean begun;

  private long total;
  private @Nullable Boundary requested;

  /** Makes a chunker that does all work on the calling thread. */
  Chunker(Format format, Container container, BufferLease lease) {
    this(format, container, container, lease, null);
  }

  /**
   * Makes a chunker.
   *
   * @param blocks passes the blocks that are made on the calling thread to the container
   */
  public Chunker(
      Format format,
      Container container,
      BlockSink blocks,
      BufferLease lease,
      @Nullable ChunkScheduler scheduler) {
    this.format = format;
    this.container = container;
    this.blocks = blocks;
    this.lease = lease;
    this.scheduler = scheduler;
    boolean cuts = format.minChunkSize() < format.chunkSize();
    cutter = cuts ? new ContentCutter(format.minChunkSize()) : null;
  }

  /** Takes all the content, and does the work that it makes due. */
  public void write(ByteBuffer content) throws IOException {
    while (content.hasRemaining()) {
      append(content);
      run();
    }
  }

  /** Writes blocks for all content so far; after a flush the chunk, and so the history, goes on. */
  public void writeUpTo(Boundary boundary) throws IOException {
    request(boundary);
    run();
  }

  /** Writes a whole stream. An array is not copied if the format can work in it. */
  public void writeWhole(ByteBuffer content) throws IOException {
    container.promise(content.remaining());
    if (scheduler == null
        && format.worksInPlace()
        && content.hasArray()
        && content.arrayOffset() + content.limit() <= MAX_LENT_END) {
      int offset = content.arrayOffset();
      lend(content.array(), offset + content.position(), offset + content.limit());
      content.position(content.limit());
    }
    write(content);
    writeUpTo(Boundary.STREAM);
  }

  private void lend(byte[] content, int start, int end) throws IOException {
    for (int from = start; from < end; ) {
      int length = Math.min(end - from, format.chunkSize());
      chunk = chunk != null ? chunk : lease.take();
      chunk.lendChunk(content, from, from + length, from - start);
      open = true;
      from += arrive(chunk, length);
      if (full) {
        run();
      }
    }
  }

  /** Takes some content, if there is any. No work may be due. */
  void append(ByteBuffer content) throws IOException {
    ChunkBuffer buffer = openChunk();
    int start = content.position();
    content.position(start + arrive(buffer, buffer.append(content)));
  }

  /** Takes note of what was added to the chunk, and returns how much of that belongs to it. */
  private int arrive(ChunkBuffer buffer, int added) throws IOException {
    int end = buffer.end();
    int from = end - added;
    int cut = cutter == null ? -1 : cutter.findEnd(buffer.text(), end - buffer.length(), from, end);
    if (cut >= 0) {
      buffer.retract(end - cut);
    }
    full = cut >= 0 || buffer.length() == format.chunkSize();
    begun |= full;
    int length = buffer.end() - from;
    total += length;
    container.content(buffer.text(), from, length);
    return length;
  }

  /** Makes a flush or the stream's end due. No other work may be. */
  void request(Boundary boundary) {
    requested = boundary;
    if (boundary == Boundary.FLUSH) {
      begun |= open;
    } else if (!begun && total <= format.heldBack()) {
      container.expect((int) total);
      if (chunk != null) {
        chunk.expectNoMore();
      }
    }
  }

  private void run() throws IOException {
    boolean worked;
    do {
      worked = step();
    } while (worked);
  }

  /** Does some of the work that is due, and returns false if there was none. */
  boolean step() throws IOException {
    if (open && full) {
      stepToEnd(requireNonNull(chunk), Boundary.CHUNK);
    } else if (requested == Boundary.STREAM) {
      stepToFinish();
    } else if (requested == Boundary.FLUSH) {
      drainScheduler();
      if (!open || !stepTo(requireNonNull(chunk), Boundary.FLUSH)) {
        container.flush();
        requested = null;
      }
    } else if (scheduler != null) {
      scheduler.writeFinished();
      return false;
    } else {
      return open && total > format.heldBack() && requireNonNull(chunk).advance(blocks);
    }
    return true;
  }

  private void stepToFinish() throws IOException {
    boolean endsInChunk = open;
    if (open) {
      stepToEnd(requireNonNull(chunk), Boundary.STREAM);
    }
    if (!open) {
      drainScheduler();
      container.finish(endsInChunk);
      requested = null;
    }
  }

  private void stepToEnd(ChunkBuffer buffer, Boundary boundary) throws IOException {
    if (scheduler != null && (boundary == Boundary.CHUNK || !scheduler.isIdle())) {
      open = false;
      scheduler.submit(buffer, boundary);
    } else if (!stepTo(buffer, boundary)) {
      open = false;
      container.endChunk();
    }
  }

  private boolean stepTo(ChunkBuffer buffer, Boundary boundary) throws IOException {
    return buffer.stepTo(boundary, blocks, scheduler == null ? null : scheduler.helper());
  }

  private void drainScheduler() throws IOException {
    if (scheduler != null) {
      scheduler.drain();
    }
  }

  private ChunkBuffer openChunk() throws IOException {
    ChunkBuffer previous = chunk;
    if (open) {
      return requireNonNull(previous);
    }
    ChunkBuffer next =
        scheduler != null ? scheduler.nextBuffer() : previous != null ? previous : lease.take();
    next.startChunk(previous, total, scheduler == null);
    chunk = next;
    open = true;
    return next;
  }

  /** After a stream's end, gets ready for another if its container can, and says whether it has. */
  boolean restart() {
    full = false;
    begun = false;
    total = 0;
    return cutter == null && container.restart();
  }

  /** Gives the buffer back. No step may have failed, and no other thread may still use it. */
  public void release() {
    if (chunk != null) {
      lease.giveBack(chunk);
      chunk = null;
    }
  }
}
