package io.lzfa.pipeline;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The unit in which a chunk's text passes through the engine: {@link #LENGTH} bytes, or fewer
 * before a {@link Boundary}.
 *
 * @param text the chunk's array, which may be a longer copy of the last stretch's
 * @param available the text up to here may be read, but no output may depend on what is past {@code
 *     to}
 * @param nextTo the end of the next stretch if that follows at once, else {@code to}
 * @param helper may work on the next stretch beside this thread
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Stretch(
    byte[] text, int from, int to, int available, int nextTo, @Nullable Executor helper) {
  public static final int LENGTH = 1 << 15;

  public int length() {
    return to - from;
  }
}
