package io.lzfa.core;

import io.lzfa.concurrent.Spares;
import io.lzfa.format.Format;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the buffer, with its writer's tables, for one stream after another. The first stream
 * borrows it from a pool that all share, so an object that is used once costs little. An object
 * that is used again keeps it, and so shares no lock and no cache line with other threads.
 */
public final class BufferLease {
  /**
   * A buffer that has held more is not pooled: its tables are large, and were cheap for their use.
   */
  private static final int MAX_POOLED_CONTENT = 4 << 20;

  private static final Spares<ChunkBuffer> POOL = new Spares<>();

  private final Format format;
  private @Nullable ChunkBuffer kept;
  private boolean usedBefore;

  public BufferLease(Format format) {
    this.format = format;
  }

  /** Unless it is given back, as after a failure, the buffer is never used again. */
  public ChunkBuffer take() {
    ChunkBuffer buffer = kept != null ? kept : takeSpare(format);
    kept = null;
    return buffer != null ? buffer : new ChunkBuffer(format);
  }

  static @Nullable ChunkBuffer takeSpare(Format format) {
    return POOL.take(format.writerKey());
  }

  void giveBack(ChunkBuffer buffer) {
    buffer.leave();
    if (usedBefore) {
      kept = buffer;
    } else if (buffer.ownRoom() <= MAX_POOLED_CONTENT) {
      POOL.give(format.writerKey(), buffer);
    }
    usedBefore = true;
  }
}
