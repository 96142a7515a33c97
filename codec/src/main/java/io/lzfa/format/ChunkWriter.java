package io.lzfa.format;

import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/** Turns one chunk after another into blocks. One thread at a time uses it. */
public interface ChunkWriter {
  /**
   * Forgets the chunk before, which may be unfinished or another stream's. At least one stretch
   * follows.
   */
  void start(Chunk chunk);

  /** How many bytes past a stretch should be available when it is taken. */
  default int lookahead() {
    return 0;
  }

  /**
   * Sees each stretch, in order and a few ahead of {@link #take}. A format without history may
   * rewrite it in place.
   */
  default void prepare(byte[] text, int from, int to) {}

  /** Learns that the text has moved down in its array; see {@link Format#slidingWindow}. */
  default void slide(int shift) {}

  /** Takes the next stretch, and writes the blocks that it completes. */
  void take(Stretch stretch, BlockSink sink) throws IOException;

  /**
   * Writes what was taken and not yet written. A flush comes only after new content, but the end of
   * the stream may come straight after a flush.
   */
  void end(byte[] text, Boundary boundary, BlockSink sink) throws IOException;
}
