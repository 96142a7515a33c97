package io.lzfa.pipeline;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Cuts content into chunks and has them written, here or on workers, to the same bytes. */
final class Pipeline implements BlockSink {
  private final Format format;
  private final Container container;
  private final AtomicLong progress;
  private final @Nullable ParallelChunks parallel;

  /** The open chunk, or else the last one. */
  private @Nullable ChunkBuffer chunk;

  private boolean open;
  private boolean flushed;
  private long total;

  Pipeline(OutputStream out, Format format, Threading threading, AtomicLong progress) {
    this.format = format;
    this.progress = progress;
    container = format.newContainer(out);
    parallel =
        threading.threads() > 1
            ? new ParallelChunks(format, container, out, threading, progress)
            : null;
  }

  void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      ChunkBuffer buffer = openChunk();
      int step = Math.min(length - done, format.chunkSize() - buffer.length());
      container.content(bytes, offset + done, step);
      buffer.append(bytes, offset + done, step);
      done += step;
      total += step;
      if (buffer.length() == format.chunkSize()) {
        endChunk(buffer, Boundary.CHUNK);
      } else if (parallel != null) {
        parallel.writeFinished();
      } else if (total > format.heldBack()) {
        buffer.advance(this);
      }
    }
  }

  /** Writes blocks for all content so far. The chunk, and so the history, goes on. */
  void flush() throws IOException {
    if (parallel != null) {
      parallel.drain();
    }
    if (open) {
      requireNonNull(chunk).drain(Boundary.FLUSH, this, helper());
      flushed = true;
    }
  }

  /** Writes the rest of the stream. */
  void finish() throws IOException {
    if (!flushed && total <= format.heldBack() && total < format.chunkSize()) {
      container.expect((int) total);
      if (chunk != null) {
        chunk.expectNoMore();
      }
    }
    boolean ended = open;
    if (open) {
      endChunk(requireNonNull(chunk), Boundary.STREAM);
    }
    if (parallel != null) {
      parallel.drain();
    }
    container.finish(ended);
  }

  /** Takes the blocks that are made on the calling thread. */
  @Override
  public void block(byte[] payload, int payloadLength, int contentLength, int check)
      throws IOException {
    progress.addAndGet(contentLength);
    container.block(payload, payloadLength, contentLength, check);
  }

  /** After {@link #finish}, leaves the buffer to another stream if it has stayed small. */
  void handOn() {
    if (chunk != null && total <= Stretch.LENGTH && total < format.chunkSize()) {
      chunk.handOn();
    }
  }

  /** Stops the workers. Writes nothing. */
  void close() {
    if (parallel != null) {
      parallel.close();
    }
  }

  private ChunkBuffer openChunk() throws IOException {
    ChunkBuffer previous = chunk;
    if (open) {
      return requireNonNull(previous);
    }
    ChunkBuffer next =
        parallel != null
            ? parallel.nextBuffer()
            : previous != null ? previous : ChunkBuffer.obtain(format);
    next.startChunk(previous, total);
    chunk = next;
    open = true;
    return next;
  }

  private void endChunk(ChunkBuffer buffer, Boundary boundary) throws IOException {
    open = false;
    if (parallel != null && (boundary == Boundary.CHUNK || !parallel.isIdle())) {
      parallel.submit(buffer, boundary);
    } else {
      buffer.drain(boundary, this, helper());
      container.endChunk();
    }
  }

  private @Nullable Executor helper() {
    return parallel == null ? null : parallel.helper();
  }
}
