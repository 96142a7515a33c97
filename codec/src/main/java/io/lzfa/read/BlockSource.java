package io.lzfa.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Content that is pulled a block at a time. */
public interface BlockSource {
  /**
   * The next content, never empty, and valid until the next call; null at the proper end. Not
   * called again after the end or a failure.
   */
  @Nullable Slice next() throws IOException;

  /**
   * Lets go of threads and memory. Called once, and perhaps by another thread than the one that
   * reads.
   */
  void close();
}
