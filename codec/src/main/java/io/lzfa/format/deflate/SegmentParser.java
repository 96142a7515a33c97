package io.lzfa.format.deflate;

import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/**
 * Parses a chunk in <em>segments</em>: runs of stretches that are cut into blocks together. No
 * block reaches from one segment into the next, but copies do.
 */
interface SegmentParser {
  /** The most text in a segment. */
  int MAX_SEGMENT = 1 << 19;

  /** Forgets the chunk before. */
  void start(Chunk chunk);

  /** See {@link io.lzfa.format.ChunkWriter#lookahead}. */
  default int lookahead() {
    return 0;
  }

  /** Adds the chunk's next stretch to the open segment. */
  void take(Stretch stretch) throws IOException;

  /** Whether the open segment should end before the next stretch, for memory's sake. */
  boolean isFull();

  /** Ends the open segment, which may be empty. The result lasts until the next call. */
  Tokens finish(byte[] text, Blocks blocks);
}
