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
    long worker = text + text / 8 + writer;
    // The collector can share its room with output that waits, and with an array just outgrown.
    long outgrown = Math.min(text, 2 << 20) - text / 8;
    long waiting = threads > 1 ? format.chunkSize() : 0;
    long room = Math.max(Math.max(worker / 8, gaps), Math.max(waiting, outgrown));
    return threads * (worker + room) + (1 << 20);
  }
}
