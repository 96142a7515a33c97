package io.lzfa.frame;

import io.lzfa.block.BlockDecoder;
import io.lzfa.block.BlockLimits;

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
        Format.powerOfTwo((long) dictionary.length() + chunkSize, BlockLimits.MIN_WINDOW, window),
        Format.powerOfTwo(chunkSize, Format.MIN_CHUNK, Format.MAX_CHUNK),
        dictionary.id());
  }

  /** The heap that one thread needs to decode the stream, beside the dictionary. */
  public long decoderMemory() {
    return BlockDecoder.memory(window);
  }

  public boolean needsDictionary() {
    return dictionary.length() > 0;
  }

  boolean sameAs(StreamParameters other) {
    return window == other.window
        && chunkLimit == other.chunkLimit
        && dictionary.sameAs(other.dictionary);
  }
}
