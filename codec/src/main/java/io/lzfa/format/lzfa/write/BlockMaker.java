package io.lzfa.format.lzfa.write;

import io.lzfa.format.BlockSink;
import io.lzfa.format.ChunkWriter;
import io.lzfa.parse.HashSettings;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/**
 * A way of parsing filtered stretches into blocks; the methods are those of a {@link ChunkWriter}.
 */
sealed interface BlockMaker permits FastBlockMaker, ThoroughBlockMaker, ShortBlockMaker {
  static BlockMaker of(LzfaFormat format) {
    HashSettings hash = format.search().hash();
    return hash == null || format.search().sparse()
        ? new ThoroughBlockMaker(format)
        : new FastBlockMaker(format, hash);
  }

  void start(Chunk chunk);

  default int lookahead() {
    return 0;
  }

  void add(Stretch stretch, FilteredStretch filtered, BlockSink sink) throws IOException;

  void end(byte[] text, BlockSink sink) throws IOException;
}
