package io.lzfa.format.lzfa.spec;

/**
 * What each chunk header of a stream repeats, so that a reader can start at any of them.
 *
 * @param window a power of two; no copy reaches further back
 * @param chunkLimit a power of two; no chunk holds more content
 */
public record StreamParameters(int window, int chunkLimit, Dictionary.Id dictionary) {
  /** The least that covers chunks of {@code chunkSize} written with {@code window}. */
  public static StreamParameters fitting(int window, int chunkSize, Dictionary dictionary) {
    return new StreamParameters(
        FrameFormat.powerOfTwo(
            (long) dictionary.length() + chunkSize, BlockLimits.MIN_WINDOW, window),
        FrameFormat.powerOfTwo(chunkSize, FrameFormat.MIN_CHUNK, FrameFormat.MAX_CHUNK),
        dictionary.id());
  }

  public boolean needsDictionary() {
    return dictionary.length() > 0;
  }

  public boolean sameAs(StreamParameters other) {
    return window == other.window
        && chunkLimit == other.chunkLimit
        && dictionary.sameAs(other.dictionary);
  }
}
