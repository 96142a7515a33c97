package io.lzfa.cli.format;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.io.Refusal;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdReadOptions;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Opens a stream of any of our formats, under one set of limits and with one dictionary. */
public final class Readers {
  private final LzfaReadOptions options;
  private final LazyDictionary zstdDictionary;

  /** The options' limits and dictionary hold for every format that has a use for them. */
  public Readers(LzfaReadOptions options) {
    this(options, new LazyDictionary(options));
  }

  private Readers(LzfaReadOptions options, LazyDictionary zstdDictionary) {
    this.options = options;
    this.zstdDictionary = zstdDictionary;
  }

  /** The same readers with other threads and another memory limit. */
  public Readers within(int threads, long memory) {
    return new Readers(options.withThreads(threads).withMemoryLimit(memory), zstdDictionary);
  }

  /** For what only lzfa can do: listing, seeking and recovery. */
  public LzfaReadOptions lzfaOptions() {
    return options;
  }

  /** Reads all streams of the source. Closing the result closes the source. */
  public DecodingStream open(Format format, InputStream source) throws IOException {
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
    ZstdDictionary dictionary = zstdDictionary.get();
    return dictionary == null ? limits : limits.withDictionary(dictionary);
  }

  /** Null for no bytes. */
  static @Nullable ZstdDictionary zstdDictionary(byte[] bytes) throws Refusal {
    try {
      return bytes.length == 0 ? null : ZstdDictionary.of(bytes);
    } catch (IllegalArgumentException e) {
      throw new Refusal("cannot use the dictionary: " + e.getMessage());
    }
  }

  /** Made on first use, since a dictionary for lzfa need not be one for zstd. */
  private static final class LazyDictionary {
    private final LzfaReadOptions holder;
    private @Nullable ZstdDictionary dictionary;

    LazyDictionary(LzfaReadOptions holder) {
      this.holder = holder;
    }

    synchronized @Nullable ZstdDictionary get() throws Refusal {
      if (dictionary == null) {
        dictionary = zstdDictionary(holder.dictionary());
      }
      return dictionary;
    }
  }
}
