package io.lzfa.cli.format;

import io.lzfa.LzfaReadOptions;
import io.lzfa.brotli.BrotliReadOptions;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Source;
import io.lzfa.detect.CompressedFormat;
import io.lzfa.detect.DetectOptions;
import io.lzfa.snappy.SnappyOptions;
import io.lzfa.snappy.SnappyReadOptions;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Opens a stream of any format, under one set of limits and with one dictionary. */
public final class FormatReaders {
  private final LzfaReadOptions options;
  private final DictionaryFile dictionary;

  /** The options' limits hold for every format that has a use for them. */
  public static FormatReaders of(LzfaReadOptions options, DictionaryFile dictionary) {
    return new FormatReaders(options.withDictionary(dictionary.bytes()), dictionary);
  }

  private FormatReaders(LzfaReadOptions options, DictionaryFile dictionary) {
    this.options = options;
    this.dictionary = dictionary;
  }

  /** The same readers with other threads and another memory limit. */
  public FormatReaders within(int threads, long memory) {
    return new FormatReaders(options.withThreads(threads).withMemoryLimit(memory), dictionary);
  }

  public LzfaReadOptions lzfaOptions() {
    return options;
  }

  public ZstdReadOptions zstdOptions() throws Refusal {
    ZstdReadOptions limits =
        ZstdReadOptions.defaults()
            .withMemoryLimit(options.memoryLimit())
            .withOutputLimit(options.outputLimit());
    ZstdDictionary parsed = dictionary.forZstd();
    return parsed == null ? limits : limits.withDictionary(parsed);
  }

  /** Reads all streams of the source. Closing the result closes the source. */
  public DecodingStream open(Compression format, InputStream source) throws IOException {
    CompressedFormat own = format.inLibrary();
    if (own == null) {
      return new ForeignReader(format, source, options.memoryLimit());
    }
    DetectOptions all =
        DetectOptions.defaults()
            .withBrotli(BrotliReadOptions.defaults().withLargeWindow(true))
            .withMemoryLimit(options.memoryLimit())
            .withOutputLimit(options.outputLimit())
            .withLzfa(options);
    if (format == Compression.SNAPPY) {
      PushbackInputStream peeked = new PushbackInputStream(source);
      int first = peeked.read();
      if (first >= 0) {
        peeked.unread(first);
      }
      SnappyReadOptions hadoop = all.snappy().withFraming(SnappyOptions.Framing.HADOOP);
      return new OwnReader(own, peeked, format.mayBeHadoops(first) ? all.withSnappy(hadoop) : all);
    }
    if (format == Compression.ZSTD) {
      // Threads read whole frames ahead, and so would hold back what a pipe has flushed.
      boolean isFile = source instanceof Source input && input.isRegularFile();
      all = all.withZstd(zstdOptions().withThreads(isFile ? options.threads() : 1));
    }
    return new OwnReader(own, source, all);
  }

  public DecodingStream open(FileFormat format, InputStream source) throws IOException {
    return open(format.compression(), source);
  }
}
