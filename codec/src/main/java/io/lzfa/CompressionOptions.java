package io.lzfa;

import java.io.OutputStream;

/**
 * What the options of all formats have in common, for code that lets its user choose the format.
 * They are immutable: each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} for a value out of range.
 *
 * <p>Later releases may add methods, so do not implement this interface.
 */
public interface CompressionOptions {
  /** {@return the level} */
  int level();

  /**
   * {@return these options at another level}
   *
   * @param level from 1, the fastest, to 9, the smallest
   */
  CompressionOptions withLevel(int level);

  /** {@return the number of threads} */
  int threads();

  /**
   * {@return these options with another number of threads} The output is the same for any number.
   *
   * @param threads 1 to 1024; with 1, all work is done on the calling thread
   */
  CompressionOptions withThreads(int threads);

  /**
   * {@return these options with background writes allowed or not} With several threads, one of a
   * stream's own then writes to the sink as soon as output is ready, also between the caller's
   * calls.
   *
   * @param allowed whether the sink may be used from another thread
   */
  CompressionOptions withBackgroundWrites(boolean allowed);

  /**
   * {@return the most heap, in bytes, that compressing takes on any input, for all threads} Small
   * inputs take less.
   */
  long encoderMemory();

  /**
   * {@return a stream that compresses with these options} Nothing is written yet.
   *
   * @param out takes the compressed bytes
   */
  CompressingOutputStream newOutputStream(OutputStream out);
}
