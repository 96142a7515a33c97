package io.lzfa.cli.request;

import io.lzfa.CompressionOptions;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.args.Word;
import io.lzfa.cli.format.DictionaryFile;
import io.lzfa.cli.format.Encoder;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sizes;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.snappy.SnappyOptions;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdOptions;
import java.util.Locale;

/** The library's options, as the command line sets them. */
public final class Tuning {
  private static final int MAX_THREADS = 1024;

  private static final int DEFAULT_LONG = 27;
  private static final int MAX_WINDOW = 512 << 20;

  private final Arguments<Option> arguments;
  private final LevelChoice levels;

  /** The window that --long asks for, or 0. */
  private long longWindow;

  /** Every format takes its level and threads from these, which also check each value's range. */
  private LzfaOptions lzfa = LzfaOptions.defaults();

  private LzfaReadOptions reading = LzfaReadOptions.defaults();

  /** For compressing; reading has a default of its own. */
  private long memoryLimit = Long.MAX_VALUE;

  public Tuning(Arguments<Option> arguments, Request request) throws UsageException {
    this.arguments = arguments;
    levels = new LevelChoice(arguments, request);
    lzfa = lzfa.withLevel(levels.oursOr(LzfaOptions.DEFAULT_LEVEL));
    set(Option.THREADS, "0");
    for (Arguments.Given<Option> given : arguments.given()) {
      Option option = given.option();
      String value = arguments.value(option);
      try {
        if (option == Option.LONG) {
          Word bits = given.value();
          longWindow = 1L << (bits == null ? DEFAULT_LONG : windowBits(bits.text()));
        } else if (value != null) {
          set(option, value);
        }
      } catch (IllegalArgumentException e) {
        throw new UsageException(option, e);
      }
    }
    // A reader holds the window, and up to as much again while it grows.
    if (2 * longWindow > reading.memoryLimit() && !arguments.has(Option.MEMLIMIT)) {
      reading = reading.withMemoryLimit(2 * longWindow);
    }
  }

  private void set(Option option, String value) {
    switch (option) {
      case THREADS -> {
        lzfa = lzfa.withThreads(threadCount(value));
        reading = reading.withThreads(lzfa.threads());
      }
      case WINDOW -> lzfa = lzfa.withWindow(intSize(value));
      case CHUNK_SIZE -> lzfa = lzfa.withChunkSize(intSize(value));
      case FINDER -> lzfa = lzfa.withFinder(finder(value));
      case OUTPUT_LIMIT -> reading = reading.withOutputLimit(Sizes.parseLimit(value));
      case MEMLIMIT -> {
        memoryLimit = Sizes.parseMemoryLimit(value);
        reading = reading.withMemoryLimit(memoryLimit);
      }
      default -> {}
    }
  }

  private static int threadCount(String value) {
    try {
      int count = Integer.parseInt(value);
      return count == 0 ? Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS) : count;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + value + "' is not a number of threads", e);
    }
  }

  private static int windowBits(String value) {
    if (!value.matches("[12][0-9]|3[01]")) {
      throw new IllegalArgumentException("'" + value + "' is not a number from 10 to 31");
    }
    return Integer.parseInt(value);
  }

  private static int intSize(String value) {
    long bytes = Sizes.parse(value);
    if (bytes > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("'" + value + "' is too large");
    }
    return (int) bytes;
  }

  private static LzfaOptions.Finder finder(String name) {
    try {
      return LzfaOptions.Finder.valueOf(name.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "'" + name + "' is not automaton, canonical, tray, trist or hash", e);
    }
  }

  /** As many as were asked for, which memory may not allow. */
  public int threads() {
    return lzfa.threads();
  }

  public LzfaReadOptions reading() {
    return reading;
  }

  public LevelChoice levels() {
    return levels;
  }

  public long memoryLimit() {
    return memoryLimit;
  }

  /** Refuses settings that the format cannot have, or that are over the memory limit. */
  public Encoder encoder(FileFormat format, DictionaryFile dictionary)
      throws Refusal, UsageException {
    Encoder encoder;
    long needed;
    try {
      encoder = new Encoder(format, optionsFor(format, dictionary));
      needed = encoder.memory(1);
    } catch (IllegalArgumentException badWindow) {
      throw new UsageException(
          format == FileFormat.LZFA ? Option.FINDER : Option.WINDOW, badWindow);
    }
    if (needed > memoryLimit) {
      int level = encoder.highestLevelWithin(memoryLimit);
      String task = "compressing" + (level > 0 ? " at this level (-" + level + " fits)" : "");
      throw new Refusal(Failures.overMemoryLimit(task, needed, memoryLimit));
    }
    return encoder;
  }

  private CompressionOptions optionsFor(FileFormat format, DictionaryFile dictionary)
      throws Refusal {
    return switch (format) {
      case LZFA -> lzfa.withDictionary(dictionary.bytes());
      case GZIP -> GzipOptions.level(lzfa.level());
      case ZSTD -> zstd(dictionary);
      case SNAPPY -> SnappyOptions.level(levels.oursOr(SnappyOptions.defaults().level()));
      case BROTLI -> {
        BrotliOptions brotli = BrotliOptions.level(lzfa.level());
        yield arguments.has(Option.WINDOW) ? brotli.withWindow(lzfa.window()) : brotli;
      }
    };
  }

  private ZstdOptions zstd(DictionaryFile dictionary) throws Refusal {
    ZstdOptions zstd =
        levels
            .forZstd()
            .withChecksum(arguments.lastOf(Option.CHECK, Option.NO_CHECK) != Option.NO_CHECK)
            .withRsyncable(arguments.has(Option.RSYNCABLE));
    ZstdDictionary parsed = dictionary.forZstd();
    zstd = parsed == null ? zstd : zstd.withDictionary(parsed);
    zstd = arguments.has(Option.CHUNK_SIZE) ? zstd.withChunkSize(lzfa.chunkSize()) : zstd;
    Option window = arguments.lastOf(Option.WINDOW, Option.LONG);
    if (window == Option.WINDOW) {
      return zstd.withWindow(lzfa.window());
    }
    // All of an older version must be in reach from all of a new one of its size.
    long reach =
        arguments.has(Option.PATCH_FROM)
            ? 2 * Long.highestOneBit(2L * dictionary.bytes().length - 1)
            : 0;
    long wanted = Math.max(longWindow, reach > zstd.window() ? reach : 0);
    return wanted == 0 ? zstd : zstd.withWindow((int) Math.min(wanted, MAX_WINDOW));
  }
}
