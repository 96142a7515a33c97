package io.lzfa.pipeline;

import java.io.OutputStream;

/**
 * One format with its settings, as the pipeline sees it. Immutable. What its writers produce may
 * depend on the content and its flushes, but not on threads or on how the writes were cut.
 */
public interface Format {
  /** The content of each chunk but the last. A chunk is one worker's job. */
  int chunkSize();

  /**
   * How many of the bytes before a chunk, the dictionary among them, it is primed with. With 0,
   * each chunk starts from the dictionary alone.
   */
  int history();

  /** What stands before the content. */
  SharedDictionary dictionary();

  /**
   * So much content waits before any is compressed, so that the length of a stream no longer than
   * this is known from its start, unless it is flushed or fills a chunk.
   */
  int heldBack();

  /** Makes what one worker needs. It takes one chunk after another, in any order. */
  ChunkWriter newChunkWriter();

  /** Short streams whose formats have equal keys hand their chunk writers on to each other. */
  default Object writerKey() {
    return this;
  }

  /** Starts a stream, and writes nothing yet. */
  Container newContainer(OutputStream out);
}
