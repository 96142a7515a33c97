package io.lzfa.cli;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.format.Encoding;
import io.lzfa.cli.format.Format;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sizes;
import java.util.Locale;

/**
 * The library's options, as the command line sets them.
 *
 * @param encoder with the threads asked for, which memory may not allow
 * @param window 0 unless one was given
 * @param memoryLimit for the encoder; the decoder has its own default
 */
record Tuning(LzfaOptions encoder, LzfaReadOptions decoder, int window, long memoryLimit) {
  private static final int MAX_THREADS = 1024;

  static Tuning of(Arguments<Option> arguments) throws UsageException {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    Tuning tuning =
        new Tuning(LzfaOptions.defaults(), LzfaReadOptions.defaults(), 0, Long.MAX_VALUE)
            .withThreads(cores);
    for (Arguments.Given<Option> given : arguments.given()) {
      Option option = given.option();
      String value = arguments.value(option);
      try {
        if (option.isLevel()) {
          tuning = tuning.with(tuning.encoder.withLevel(option.level()));
        } else if (value != null) {
          tuning = tuning.with(option, value, cores);
        }
      } catch (IllegalArgumentException e) {
        throw new UsageException(option, e);
      }
    }
    return tuning;
  }

  private Tuning with(Option option, String value, int cores) {
    return switch (option) {
      case THREADS -> withThreads(threadCount(value, cores));
      case WINDOW ->
          new Tuning(encoder.withWindow(intSize(value)), decoder, intSize(value), memoryLimit);
      case CHUNK_SIZE -> with(encoder.withChunkSize(intSize(value)));
      case FINDER -> with(encoder.withFinder(finder(value)));
      case OUTPUT_LIMIT ->
          new Tuning(encoder, decoder.withOutputLimit(Sizes.parse(value)), window, memoryLimit);
      case MEMLIMIT -> {
        long bytes = value.equals("max") ? 0 : Sizes.parse(value);
        long limit = bytes == 0 ? Long.MAX_VALUE : bytes;
        yield new Tuning(encoder, decoder.withMemoryLimit(limit), window, limit);
      }
      default -> this;
    };
  }

  private Tuning with(LzfaOptions newEncoder) {
    return new Tuning(newEncoder, decoder, window, memoryLimit);
  }

  private Tuning withThreads(int threads) {
    return new Tuning(
        encoder.withThreads(threads), decoder.withThreads(threads), window, memoryLimit);
  }

  private static int threadCount(String value, int cores) {
    try {
      int count = Integer.parseInt(value);
      return count == 0 ? cores : count;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + value + "' is not a number of threads", e);
    }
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

  /** Refuses settings that the format cannot have, or that are over the memory limit. */
  Encoding encoding(Format format, byte[] dictionary) throws Refusal, UsageException {
    Encoding encoding;
    long needed;
    try {
      encoding = Encoding.of(format, encoder, window, dictionary);
      needed = encoding.memory(1);
    } catch (IllegalArgumentException badWindow) {
      throw new UsageException(format == Format.LZFA ? Option.FINDER : Option.WINDOW, badWindow);
    }
    if (needed > memoryLimit) {
      int level = encoding.highestLevelWithin(memoryLimit);
      String task = "compressing" + (level > 0 ? " at this level (-" + level + " fits)" : "");
      throw new Refusal(Failures.overMemoryLimit(task, needed, memoryLimit));
    }
    return encoding;
  }
}
