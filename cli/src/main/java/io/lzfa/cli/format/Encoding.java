package io.lzfa.cli.format;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.brotli.BrotliOutputStream;
import io.lzfa.cli.io.Refusal;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.gzip.GzipOutputStream;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdOptions;
import io.lzfa.zstd.ZstdOutputStream;
import java.io.OutputStream;
import java.util.function.LongSupplier;

/** One format with the settings of the command line. The four libraries share no type for it. */
public abstract class Encoding {
  /** One stream that is being written. Closing it ends it. */
  public record Encoder(OutputStream stream, Runnable abort, LongSupplier progress) {}

  private final Format format;
  private final int level;

  private Encoding(Format format, int level) {
    this.format = format;
    this.level = level;
  }

  /**
   * Throws an {@link IllegalArgumentException} if the format cannot have the window.
   *
   * @param options all that lzfa needs but the dictionary; the other formats take the level
   * @param window 0 for the format's own
   * @param dictionary empty for none
   */
  public static Encoding of(Format format, LzfaOptions options, int window, byte[] dictionary)
      throws Refusal {
    return switch (format) {
      case LZFA -> new OfLzfa(options.withDictionary(dictionary));
      case GZIP -> new OfGzip(GzipOptions.level(options.level()));
      case ZSTD -> {
        ZstdDictionary parsed = Readers.zstdDictionary(dictionary);
        ZstdOptions zstd = ZstdOptions.level(options.level());
        zstd = parsed == null ? zstd : zstd.withDictionary(parsed);
        yield new OfZstd(window == 0 ? zstd : zstd.withWindow(window));
      }
      case BROTLI -> {
        BrotliOptions brotli = BrotliOptions.level(options.level());
        yield new OfBrotli(window == 0 ? brotli : brotli.withWindow(window));
      }
    };
  }

  public final Format format() {
    return format;
  }

  /** The most heap that a stream takes with so many threads. */
  public final long memory(int threads) {
    return memory(level, threads);
  }

  /** The highest level below this one that is sure to fit in so much heap, or else 0. */
  public final int highestLevelWithin(long heap) {
    int lower = level - 1;
    while (lower > 0 && memory(lower, 1) > heap) {
      lower--;
    }
    return lower;
  }

  abstract long memory(int otherLevel, int threads);

  /** Whether a stream that is opened with this size declares it, and so takes no other. */
  public boolean statesSize(long size) {
    return false;
  }

  /**
   * Starts a stream whose finished parts are written at once, also while its producer is idle.
   *
   * @param size how long the content should be, or 0 if that is not known
   */
  public abstract Encoder open(OutputStream sink, int threads, long size);

  private static final class OfLzfa extends Encoding {
    private final LzfaOptions options;

    OfLzfa(LzfaOptions options) {
      super(Format.LZFA, options.level());
      this.options = options.withBackgroundWrites(true);
    }

    @Override
    long memory(int otherLevel, int threads) {
      return options.withLevel(otherLevel).withThreads(threads).encoderMemory();
    }

    @Override
    public Encoder open(OutputStream sink, int threads, long size) {
      LzfaOutputStream stream = new LzfaOutputStream(sink, options.withThreads(threads));
      return new Encoder(stream, stream::abort, stream::progress);
    }
  }

  private static final class OfGzip extends Encoding {
    private final GzipOptions options;

    OfGzip(GzipOptions options) {
      super(Format.GZIP, options.level());
      this.options = options.withBackgroundWrites(true);
    }

    @Override
    long memory(int otherLevel, int threads) {
      return options.withLevel(otherLevel).withThreads(threads).encoderMemory();
    }

    @Override
    public Encoder open(OutputStream sink, int threads, long size) {
      GzipOutputStream stream = new GzipOutputStream(sink, options.withThreads(threads));
      return new Encoder(stream, stream::abort, stream::progress);
    }
  }

  private static final class OfZstd extends Encoding {
    private static final int SHORT_INPUT = 1 << 16;

    private final ZstdOptions options;

    OfZstd(ZstdOptions options) {
      super(Format.ZSTD, options.level());
      this.options = options.withBackgroundWrites(true);
    }

    @Override
    long memory(int otherLevel, int threads) {
      return options.withLevel(otherLevel).withThreads(threads).encoderMemory();
    }

    /**
     * The library learns the size of a short input by itself, and those of /sys misstate theirs.
     */
    @Override
    public boolean statesSize(long size) {
      return size > SHORT_INPUT;
    }

    @Override
    public Encoder open(OutputStream sink, int threads, long size) {
      ZstdOptions sized = statesSize(size) ? options.withContentSize(size) : options;
      ZstdOutputStream stream = new ZstdOutputStream(sink, sized.withThreads(threads));
      return new Encoder(stream, stream::abort, stream::progress);
    }
  }

  private static final class OfBrotli extends Encoding {
    private final BrotliOptions options;

    OfBrotli(BrotliOptions options) {
      super(Format.BROTLI, options.level());
      this.options = options.withBackgroundWrites(true);
    }

    @Override
    long memory(int otherLevel, int threads) {
      return options.withLevel(otherLevel).withThreads(threads).encoderMemory();
    }

    @Override
    public Encoder open(OutputStream sink, int threads, long size) {
      BrotliOutputStream stream = new BrotliOutputStream(sink, options.withThreads(threads));
      return new Encoder(stream, stream::abort, stream::progress);
    }
  }
}
