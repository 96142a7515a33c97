package io.lzfa.format.deflate.write;

import io.lzfa.parse.HashSettings;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/**
 * A level's way from text to tokens. Stretches wait until there are enough to be cut into blocks
 * together.
 */
sealed interface TokenMaker permits OnePassTokenMaker, ThoroughTokenMaker {
  /** The most text that waits. */
  int MAX_WAITING = 1 << 19;

  static TokenMaker of(DeflateLevel level, BlockCode code) {
    HashSettings hash = level.search().hash();
    if (hash != null) {
      return new FastTokenMaker(hash, level, code);
    }
    return level.isThorough()
        ? new ThoroughTokenMaker(level, code)
        : new ChainTokenMaker(level, code);
  }

  /** The most heap that a level's maker holds. */
  static long memory(DeflateLevel level) {
    HashSettings hash = level.search().hash();
    if (hash != null) {
      return FastTokenMaker.memory(hash);
    }
    return level.isThorough() ? ThoroughTokenMaker.memory(level) : ChainTokenMaker.MEMORY;
  }

  /** Forgets the chunk before. */
  void start(Chunk chunk);

  /** See {@link io.lzfa.format.ChunkWriter#lookahead}. */
  default int lookahead() {
    return 0;
  }

  /** Adds the chunk's next stretch to those that wait. */
  void take(Stretch stretch) throws IOException;

  /** Whether no more stretches should wait, for memory's sake. */
  default boolean isFull() {
    return false;
  }

  /** Cuts what waits, which may be nothing, into blocks. The result lasts until the next call. */
  Tokens finish(byte[] text, Blocks blocks);
}
