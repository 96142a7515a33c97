package io.lzfa.threads;

import io.lzfa.concurrent.Workers;
import io.lzfa.core.ChunkBuffer;
import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Format;

/**
 * How a stream uses threads. It changes no byte of the output.
 *
 * @param backgroundWrites whether, with several threads, one of them writes to the sink in place of
 *     the caller
 */
public record Threading(int threads, boolean backgroundWrites) {
  /** All work on the calling thread. */
  public static final Threading NONE = new Threading(1, false);

  /** Throws an {@link IllegalArgumentException} for a count out of range. */
  public Threading withThreads(int count) {
    return new Threading(Workers.checkCount(count), backgroundWrites);
  }

  public Threading withBackgroundWrites(boolean allowed) {
    return new Threading(threads, allowed);
  }

  /**
   * The most heap that a stream takes, beside its dictionary.
   *
   * @param writer what one {@link ChunkWriter} holds
   * @param gaps what its arrays, as they grow, leave that a collector cannot use
   */
  public long memory(Format format, long writer, long gaps) {
    long text = ChunkBuffer.capacity(format, threads == 1);
    long worker = text + Math.max(text / 8, Math.min(text, 2 << 20)) + writer;
    // The collector can share its room with output that waits.
    long waiting = threads > 1 ? format.chunkSize() : 0;
    return threads * (worker + Math.max(Math.max(worker / 8, gaps), waiting)) + (1 << 20);
  }
}
