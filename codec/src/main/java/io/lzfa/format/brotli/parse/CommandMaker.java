package io.lzfa.format.brotli.parse;

import io.lzfa.format.brotli.write.Commands;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;

/** A level's way from text to commands. Each stretch is searched, and then parsed unless noise. */
public sealed interface CommandMaker permits FastCommandMaker, ThoroughCommandMaker {
  void start(Chunk chunk);

  /** See {@link io.lzfa.format.ChunkWriter#lookahead}. */
  int lookahead();

  /** Looks for the matches of the chunk's next stretch, and returns false if it is noise. */
  boolean search(Stretch stretch) throws IOException;

  /** Adds the commands of the stretch last searched. */
  void parse(Stretch stretch, Commands out);
}
