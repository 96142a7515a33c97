package io.lzfa.frame;

import io.lzfa.frame.FrameException.Kind;

/**
 * What a reader was given and is allowed.
 *
 * @param concatenated whether to read on after the first stream
 */
public record ReadSettings(
    int threads, long memoryLimit, long outputLimit, Dictionary dictionary, boolean concatenated) {

  /** Refuses a stream that cannot be decoded with these settings. */
  void admit(StreamParameters stream) throws FrameException {
    admitMemory(stream.decoderMemory());
    if (stream.needsDictionary() && !stream.dictionary().sameAs(dictionary.id())) {
      String needed = "a dictionary (" + stream.dictionary().describe() + ")";
      throw new FrameException(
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

  void admitMemory(long needed) throws FrameException {
    if (needed > memoryLimit) {
      throw new FrameException(Kind.MEMORY_LIMIT, "over the memory limit", needed);
    }
  }

  void admitOutput(long needed) throws FrameException {
    if (needed > outputLimit) {
      throw new FrameException(Kind.OUTPUT_LIMIT, "over the output limit", needed);
    }
  }
}
