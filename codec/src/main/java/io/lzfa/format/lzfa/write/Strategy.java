package io.lzfa.format.lzfa.write;

import java.io.IOException;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A way from filtered stretches to blocks. */
sealed interface Strategy permits HashStrategy, SearchStrategy {
  /**
   * Starts a chunk whose text begins with {@code dictionaryLength} bytes of dictionary.
   *
   * @param end how far the text has arrived; the blocks must not depend on it
   */
  void startChunk(byte[] text, int dictionaryLength, int end);

  /** How many bytes past a stretch should be filtered before it is taken. */
  int lookahead();

  /**
   * Takes the next stretch, and writes the blocks that it completes.
   *
   * @param next the stretch of the next call, if that follows at once and its text is ready
   * @param available the end of the filtered text
   */
  void take(
      byte[] text,
      Stretch stretch,
      @Nullable Stretch next,
      int available,
      BlockSink sink,
      @Nullable Executor helper)
      throws IOException;

  /** Writes what was taken and not yet written. */
  void flush(byte[] text, BlockSink sink) throws IOException;
}
