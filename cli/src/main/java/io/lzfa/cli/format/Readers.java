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
  private @Nullable ZstdReadOptions zstdOptions;

  /** The options' limits and dictionary hold for every format that has a use for them. */
  public Readers(LzfaReadOptions options) {
    this.options = options;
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

  /** Made on first use, since a dictionary for lzfa need not be one for zstd. */
  private synchronized ZstdReadOptions zstdOptions() throws Refusal {
    if (zstdOptions == null) {
      ZstdReadOptions limits =
          ZstdReadOptions.defaults()
              .withMemoryLimit(options.memoryLimit())
              .withOutputLimit(options.outputLimit());
      byte[] dictionary = options.dictionary();
      zstdOptions =
          dictionary.length == 0 ? limits : limits.withDictionary(zstdDictionary(dictionary));
    }
    return zstdOptions;
  }

  static ZstdDictionary zstdDictionary(byte[] bytes) throws Refusal {
    try {
      return ZstdDictionary.of(bytes);
    } catch (IllegalArgumentException e) {
      throw new Refusal("cannot use the dictionary: " + e.getMessage());
    }
  }
}
