package io.lzfa.core;

import io.lzfa.format.Boundary;
import java.io.IOException;
import java.util.concurrent.Executor;

/**
 * Has whole chunks compressed on other threads, and passes their blocks to the container in order.
 */
public interface ChunkScheduler {
  /** Gives a buffer for another chunk, once that may start. */
  ChunkBuffer nextBuffer() throws IOException;

  /** Has the rest of a chunk written, and the chunk ended. */
  void submit(ChunkBuffer buffer, Boundary boundary);

  /** Whether all submitted chunks are written. */
  boolean isIdle();

  /** Writes the blocks whose turn has come. Never waits. */
  void writeFinished() throws IOException;

  /** Writes all submitted chunks. */
  void drain() throws IOException;

  /** May search ahead in a chunk that the calling thread compresses. */
  Executor helper();
}
