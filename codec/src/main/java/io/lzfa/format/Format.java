package io.lzfa.format;

import io.lzfa.searching.SharedDictionary;
import java.io.OutputStream;

/**
 * One format with its settings, as the core sees it. Immutable. What its writers produce may depend
 * on the content and its flushes, but not on threads, on how the writes were cut, on where the
 * content lies or on what they wrote before.
 */
public interface Format {
  /** The most content of a chunk, which is one worker's job. */
  int chunkSize();

  /**
   * The least content of each chunk but the last. If it is below the most, and it may not be below
   * 64, the content decides where chunks end.
   */
  default int minChunkSize() {
    return chunkSize();
  }

  /** Whether each chunk is held back, and shown to its writer, as a stream of its own is. */
  default boolean chunksAreFrames() {
    return false;
  }

  /**
   * How many of the bytes before a chunk, the dictionary among them, it is primed with. With 0,
   * each chunk starts from the dictionary alone.
   */
  int history();

  /** What stands before the content. */
  default SharedDictionary dictionary() {
    return SharedDictionary.NONE;
  }

  /**
   * So much content waits before any is compressed, so that the length of a stream no longer than
   * this is known from its start, unless it is flushed or fills a chunk.
   */
  default int heldBack() {
    return 0;
  }

  /**
   * Whether the writers can take the caller's array as their text: they keep to a chunk's floor.
   */
  default boolean worksInPlace() {
    return false;
  }

  /**
   * How much of the text before a stretch the writers look at, if they can {@link
   * ChunkWriter#slide}, and no less than is held back. With 0 they need all of their chunk.
   */
  default int slidingWindow() {
    return 0;
  }

  /** The most that a stream of so much content takes, if it is never flushed. */
  long maxLength(long contentLength);

  /** Makes what one worker needs. It takes one chunk after another, in any order. */
  ChunkWriter newChunkWriter();

  /** Streams whose formats have equal keys hand their chunk writers on to each other. */
  default Object writerKey() {
    return this;
  }

  /** Starts a stream, and writes nothing yet. */
  Container newContainer(OutputStream out);
}
