package io.lzfa.format;

import java.io.IOException;

/**
 * Writes what surrounds the blocks of one stream. Its header goes out with the first block, or at
 * the end if there was none.
 */
public interface Container extends BlockSink {
  /**
   * Sees the content as it arrives, for a checksum that cannot be joined from parts. This alone may
   * run beside {@link #block} and {@link #endChunk}, on another thread.
   */
  default void content(byte[] bytes, int offset, int length) throws IOException {}

  /**
   * Tells the stream's length, if it is known before the first block; see {@link Format#heldBack}.
   */
  default void expect(int streamLength) {}

  /** Tells the length of a content that comes in one call, before any of it. */
  default void promise(int contentLength) {}

  /** Follows the blocks of a flush, after which none of their bytes may wait here. */
  default void flush() throws IOException {}

  /** Follows the last block of each chunk. */
  default void endChunk() throws IOException {}

  /**
   * Ends the stream.
   *
   * @param ended whether a chunk was told {@link Boundary#STREAM}. None was if the stream is empty
   *     or ends with a full chunk.
   */
  void finish(boolean ended) throws IOException;

  /** After {@link #finish}, becomes as good as a new one if it can, and says whether it has. */
  default boolean restart() {
    return false;
  }
}
