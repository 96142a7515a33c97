package io.lzfa.format.lzfa.read;

import io.lzfa.LzfaException;
import io.lzfa.WrongDictionaryException;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.StreamParameters;
import io.lzfa.read.Limits;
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
    Limits limits,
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
  void admit(StreamParameters stream) throws LzfaException {
    limits.admitMemory(BlockReader.memory(stream.window()));
    if (stream.needsDictionary() && !stream.dictionary().sameAs(dictionary.id())) {
      String needed = "a dictionary (" + stream.dictionary().describe() + ")";
      throw new WrongDictionaryException(
          dictionary.length() == 0
              ? "needs " + needed + ", but none was given"
              : "wrong dictionary (" + dictionary.id().describe() + "): needs " + needed);
    }
  }
}
