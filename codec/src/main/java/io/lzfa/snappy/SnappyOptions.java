package io.lzfa.snappy;

import io.lzfa.CompressionOptions;
import io.lzfa.format.OptionChecks;
import io.lzfa.format.snappy.spec.Envelope;
import io.lzfa.format.snappy.write.SnappyFormat;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
import java.io.OutputStream;
import java.util.Objects;

/**
 * How to compress to Snappy. Immutable: each {@code with} method returns a changed copy, and throws
 * {@link IllegalArgumentException} for a value out of range. What a level does, and so the output
 * and the memory estimate, may differ between releases.
 */
public final class SnappyOptions implements CompressionOptions {
  /** The level of {@link #defaults}. It is the fastest, as Snappy's users expect. */
  public static final int DEFAULT_LEVEL = 1;

  private static final int USUAL_SIZE = 1 << 16;
  private static final int MAX_SIZE = 1 << 24;
  private static final SnappyOptions DEFAULTS =
      new SnappyOptions(DEFAULT_LEVEL, Threading.NONE, Framing.STANDARD, USUAL_SIZE, USUAL_SIZE);

  /** What stands around the raw blocks of a stream. */
  public enum Framing {
    /** Snappy's own framing format, as in {@code .sz} files. It alone has checksums. */
    STANDARD,
    /** That of snappy-java's {@code SnappyOutputStream}, which Kafka and Spark write. */
    SNAPPY_JAVA,
    /** That of Hadoop's {@code SnappyCodec}, as in {@code .snappy} files. It has no signature. */
    HADOOP;

    Envelope envelope() {
      return Envelope.valueOf(name());
    }
  }

  private final int level;
  private final Threading threading;
  private final Framing framing;
  private final int blockSize;
  private final int window;

  private SnappyOptions(
      int level, Threading threading, Framing framing, int blockSize, int window) {
    if (framing == Framing.STANDARD && blockSize > Envelope.MAX_STANDARD_BLOCK) {
      throw new IllegalArgumentException(
          "the standard framing has blocks of at most 64 KiB, not "
              + blockSize
              + "; choose another framing first");
    }
    this.level = level;
    this.threading = threading;
    this.framing = Objects.requireNonNull(framing);
    this.blockSize = blockSize;
    this.window = window;
  }

  /**
   * {@return level 1 on one thread, in the standard framing, with blocks and a window of 64 KiB}
   */
  public static SnappyOptions defaults() {
    return DEFAULTS;
  }

  /**
   * {@return the defaults at another level}
   *
   * @param level from 1, the fastest, to 9, the smallest. All write the same format
   */
  public static SnappyOptions level(int level) {
    return DEFAULTS.withLevel(level);
  }

  @Override
  public SnappyOptions withLevel(int level) {
    return new SnappyOptions(OptionChecks.level(level), threading, framing, blockSize, window);
  }

  @Override
  public SnappyOptions withThreads(int threads) {
    return new SnappyOptions(level, threading.withThreads(threads), framing, blockSize, window);
  }

  @Override
  public SnappyOptions withBackgroundWrites(boolean allowed) {
    return new SnappyOptions(
        level, threading.withBackgroundWrites(allowed), framing, blockSize, window);
  }

  /**
   * {@return these options with another framing for streams} Raw blocks have none.
   *
   * @param framing the one that the reader expects
   */
  public SnappyOptions withFraming(Framing framing) {
    return new SnappyOptions(level, threading, framing, blockSize, window);
  }

  /**
   * {@return these options with another length for a stream's blocks} No block copies from another,
   * so longer ones are smaller. Hadoop's reader by default takes blocks of up to 213 KiB.
   *
   * @param bytes the content of a block: 1 byte to 64 KiB in the standard framing, and up to 16 MiB
   *     in the others
   */
  public SnappyOptions withBlockSize(int bytes) {
    if (bytes < 1 || bytes > MAX_SIZE) {
      throw new IllegalArgumentException("the block size must be 1 byte to 16 MiB, not " + bytes);
    }
    return new SnappyOptions(level, threading, framing, bytes, window);
  }

  /**
   * {@return these options with another window, which level 1 does not use} The format allows any,
   * but Snappy's own encoder keeps to 64 KiB, and some readers rely on that.
   *
   * @param bytes 64 KiB to 16 MiB; copies stay within it, and within their block
   */
  public SnappyOptions withWindow(int bytes) {
    if (bytes < USUAL_SIZE || bytes > MAX_SIZE) {
      throw new IllegalArgumentException("Snappy's window must be 64 KiB to 16 MiB, not " + bytes);
    }
    return new SnappyOptions(level, threading, framing, blockSize, bytes);
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public int threads() {
    return threading.threads();
  }

  /** {@return the framing of streams} */
  public Framing framing() {
    return framing;
  }

  /** {@return the content of a stream's blocks, in bytes} */
  public int blockSize() {
    return blockSize;
  }

  /** {@return the window in bytes} */
  public int window() {
    return window;
  }

  @Override
  public long encoderMemory() {
    return Math.max(framedFormat().memory(threading), rawFormat().memory(threading));
  }

  @Override
  public String toString() {
    return String.format(
        "SnappyOptions[level=%s, threads=%s, framing=%s, blockSize=%s, window=%s]",
        level, threads(), framing, blockSize, window);
  }

  @Override
  public SnappyOutputStream newOutputStream(OutputStream out) {
    return new SnappyOutputStream(out, this);
  }

  CompressingStream stream(OutputStream out) {
    return new CompressingStream(out, framedFormat(), threading);
  }

  byte[] compress(byte[] content) {
    return CompressingStream.compress(content, rawFormat(), threading);
  }

  SnappyFormat rawFormat() {
    return SnappyFormat.raw(level, window);
  }

  private SnappyFormat framedFormat() {
    return new SnappyFormat(level, window, framing.envelope(), blockSize);
  }
}
