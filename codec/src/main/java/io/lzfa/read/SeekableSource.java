package io.lzfa.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file's content at any position. After a failure, other positions can still be read. */
public interface SeekableSource {
  long size() throws IOException;

  /** Some content from {@code position} on, valid until the next call; null if there is none. */
  @Nullable Slice contentAt(long position) throws IOException;
}
