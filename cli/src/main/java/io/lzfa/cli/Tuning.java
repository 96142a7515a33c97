package io.lzfa.cli;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.args.Arguments;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.io.Failures;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Sizes;
import java.util.Locale;

/**
 * The library's options, as the command line sets them.
 *
 * @param encoder with the threads asked for, which memory may not allow
 * @param memoryLimit for the encoder; the decoder has its own default
 */
record Tuning(LzfaOptions encoder, LzfaReadOptions decoder, long memoryLimit) {
  private static final int MAX_THREADS = 1024;

  /** The rest of the heap is for the collector, and for buffers that the estimates leave out. */
  private static final double USABLE_HEAP = 0.85;

  static Tuning of(Arguments<Option> arguments) throws UsageException {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    Tuning tuning =
        new Tuning(LzfaOptions.defaults(), LzfaReadOptions.defaults(), Long.MAX_VALUE)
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
      case WINDOW -> with(encoder.withWindow(intSize(value)));
      case CHUNK_SIZE -> with(encoder.withChunkSize(intSize(value)));
      case FINDER -> with(encoder.withFinder(finder(value)));
      case OUTPUT_LIMIT ->
          new Tuning(encoder, decoder.withOutputLimit(Sizes.parse(value)), memoryLimit);
      case MEMLIMIT -> {
        long bytes = value.equals("max") ? 0 : Sizes.parse(value);
        long limit = bytes == 0 ? Long.MAX_VALUE : bytes;
        yield new Tuning(encoder, decoder.withMemoryLimit(limit), limit);
      }
      default -> this;
    };
  }

  private Tuning with(LzfaOptions newEncoder) {
    return new Tuning(newEncoder, decoder, memoryLimit);
  }

  private Tuning withThreads(int threads) {
    return new Tuning(encoder.withThreads(threads), decoder.withThreads(threads), memoryLimit);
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

  /**
   * The encoder's options, with as many of its threads as fit. One thread is tried even in a heap
   * that is too small for the worst case, since a small input needs much less.
   */
  LzfaOptions encoderFor(byte[] dictionary, long heap) throws Refusal, UsageException {
    LzfaOptions primed = encoder.withDictionary(dictionary);
    long needed;
    try {
      needed = primed.withThreads(1).encoderMemory();
    } catch (IllegalArgumentException windowTooLarge) {
      throw new UsageException(Option.FINDER, windowTooLarge);
    }
    if (needed > memoryLimit) {
      throw new Refusal(Failures.overMemoryLimit("compressing", needed, memoryLimit));
    }
    long budget = Math.min(memoryLimit, (long) (heap * USABLE_HEAP) - dictionary.length);
    int threads = encoder.threads();
    while (threads > 1 && primed.withThreads(threads).encoderMemory() > budget) {
      threads--;
    }
    return primed.withThreads(threads);
  }
}
