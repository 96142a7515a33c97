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
 * @param aheadTo the end of the stretches that follow at once, or else {@code to}
 * @param helper may work on those beside this thread
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Stretch(
    byte[] text, int from, int to, int available, int aheadTo, @Nullable Executor helper) {
  public static final int LENGTH = 1 << 15;

  public int length() {
    return to - from;
  }

  /** One of the stretches that follow at once. */
  Stretch startingAt(int start) {
    return new Stretch(text, start, Math.min(aheadTo, start + LENGTH), available, aheadTo, helper);
  }
}
