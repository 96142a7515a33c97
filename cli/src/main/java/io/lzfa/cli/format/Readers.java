package io.lzfa.cli.format;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.io.Refusal;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.IOException;
import java.io.InputStream;

/** Opens a stream of any of our formats, under one set of limits and with one dictionary. */
public final class Readers {
  private final LzfaReadOptions options;
  private final DictionaryFile dictionary;

  /** The options' limits hold for every format that has a use for them. */
  public static Readers of(LzfaReadOptions options, DictionaryFile dictionary) {
    return new Readers(options.withDictionary(dictionary.bytes()), dictionary);
  }

  private Readers(LzfaReadOptions options, DictionaryFile dictionary) {
    this.options = options;
    this.dictionary = dictionary;
  }

  /** The same readers with other threads and another memory limit. */
  public Readers within(int threads, long memory) {
    return new Readers(options.withThreads(threads).withMemoryLimit(memory), dictionary);
  }

  /** For what only lzfa can do: listing, seeking and recovery. */
  public LzfaReadOptions lzfaOptions() {
    return options;
  }

  /** Reads all streams of the source. Closing the result closes the source. */
  public DecodingStream open(FileFormat format, InputStream source) throws IOException {
    return switch (format) {
      case LZFA -> new LzfaReader(source, options);
      case GZIP -> new GzipReader(source, options.outputLimit());
      case ZSTD -> new ZstdReader(source, zstdOptions());
      case BROTLI -> new BrotliReader(source, options.memoryLimit(), options.outputLimit());
    };
  }

  private ZstdReadOptions zstdOptions() throws Refusal {
    ZstdReadOptions limits =
        ZstdReadOptions.defaults()
            .withMemoryLimit(options.memoryLimit())
            .withOutputLimit(options.outputLimit());
    ZstdDictionary parsed = dictionary.forZstd();
    return parsed == null ? limits : limits.withDictionary(parsed);
  }
}
