package io.lzfa.format.lzfa.read;

import io.lzfa.format.FormatException;
import io.lzfa.format.FormatException.Kind;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.StreamParameters;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reader was given and is allowed.
 *
 * @param concatenated whether to read on after the first stream
 * @param paddingListener hears of zeros after the last stream; null if they are refused
 */
public record ReadSettings(
    int threads,
    long memoryLimit,
    long outputLimit,
    Dictionary dictionary,
    boolean concatenated,
    @Nullable LongConsumer paddingListener) {

  boolean allowsPadding() {
    return paddingListener != null;
  }

  void reportPadding(long zeros) {
    if (zeros > 0 && paddingListener != null) {
      paddingListener.accept(zeros);
    }
  }

  /** Refuses a stream that cannot be decoded with these settings. */
  void admit(StreamParameters stream) throws FormatException {
    admitMemory(BlockReader.memory(stream.window()));
    if (stream.needsDictionary() && !stream.dictionary().sameAs(dictionary.id())) {
      String needed = "a dictionary (" + stream.dictionary().describe() + ")";
      throw new FormatException(
          Kind.WRONG_DICTIONARY,
          dictionary.length() == 0
              ? "needs " + needed + ", but none was given"
              : "wrong dictionary (" + dictionary.id().describe() + "): needs " + needed,
          0);
    }
  }

  /** The heap to plan with where more of it only buys speed. */
  long spareMemory() {
    return Math.min(memoryLimit, Runtime.getRuntime().maxMemory() / 3 * 2);
  }

  void admitMemory(long needed) throws FormatException {
    if (needed > memoryLimit) {
      throw new FormatException(Kind.MEMORY_LIMIT, "over the memory limit", needed);
    }
  }

  void admitOutput(long needed) throws FormatException {
    if (needed > outputLimit) {
      throw new FormatException(Kind.OUTPUT_LIMIT, "over the output limit", needed);
    }
  }
}
