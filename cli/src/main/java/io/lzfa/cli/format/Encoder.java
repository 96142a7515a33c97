package io.lzfa.cli.format;

import io.lzfa.CompressingOutputStream;
import io.lzfa.CompressionOptions;
import io.lzfa.zstd.ZstdOptions;
import java.io.OutputStream;

/** Writes one format with the settings of the command line. */
public record Encoder(FileFormat format, CompressionOptions options) {
  private static final int SHORT_INPUT = 1 << 16;

  /** The most heap that a stream takes with so many threads. */
  public long memory(int threads) {
    return options.withThreads(threads).encoderMemory();
  }

  /** The highest level below this one that is sure to fit in so much heap, or else 0. */
  public int highestLevelWithin(long heap) {
    int lower = options.level() - 1;
    while (lower > 0 && options.withLevel(lower).withThreads(1).encoderMemory() > heap) {
      lower--;
    }
    return lower;
  }

  /**
   * Whether a stream that is opened with this size declares it, and so takes no other. The library
   * learns the size of a short input by itself, and those of /sys misstate theirs.
   */
  public boolean statesSize(long size) {
    return format == FileFormat.ZSTD && size > SHORT_INPUT;
  }

  /**
   * Starts a stream whose finished parts are written at once, also while its producer is idle.
   *
   * @param size how long the content should be, or 0 if that is not known
   */
  public CompressingOutputStream open(OutputStream sink, int threads, long size) {
    CompressionOptions sized =
        statesSize(size) ? ((ZstdOptions) options).withContentSize(size) : options;
    return sized.withThreads(threads).withBackgroundWrites(true).newOutputStream(sink);
  }
}
