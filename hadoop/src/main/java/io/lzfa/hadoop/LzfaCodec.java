package io.lzfa.hadoop;

import io.lzfa.CompressionOptions;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.LzfaSplitInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;

/**
 * Reads and writes {@code .lzfa} files, and splits them at their chunks. It registers itself with
 * {@code CompressionCodecFactory}; the configuration is read only when a stream is opened, which
 * throws an {@link IOException} that names the key of a bad value.
 *
 * <p>Closing a stream closes the one under it. As with Hadoop's own codecs, {@code flush} flushes
 * only that one, and {@code finish} writes the content out. The streams ignore the {@link
 * Compressor} or {@link Decompressor} that they are given, which may be null.
 */
public final class LzfaCodec extends SplittableCodec
    implements SplittableCompressionCodec, Configurable {
  /** The key of the level to write at: 1 to 9, and 6 by default. */
  public static final String LEVEL = "io.compression.codec.lzfa.level";

  /**
   * The key of the chunk size to write with, in bytes or with a suffix: {@code 1k} to {@code 1g},
   * and by default the level's. A file can be split only between chunks.
   */
  public static final String CHUNK_SIZE = "io.compression.codec.lzfa.chunk.size";

  /**
   * The key of the memory that one input stream may take, in bytes or with a suffix: above 0, and
   * {@code 256m} by default.
   */
  public static final String MEMORY_LIMIT = "io.compression.codec.lzfa.memory.limit";

  /**
   * The key of the path, on any of Hadoop's file systems, of a preset dictionary for writing and
   * reading; none by default. Each stream reads the file anew.
   */
  public static final String DICTIONARY = "io.compression.codec.lzfa.dictionary";

  /** Makes a codec with the default settings. */
  public LzfaCodec() {}

  @Override
  public String getDefaultExtension() {
    return ".lzfa";
  }

  @Override
  CompressionOptions writeOptions() throws IOException {
    LzfaOptions level =
        configured(
            LEVEL, () -> LzfaOptions.level(getConf().getInt(LEVEL, LzfaOptions.DEFAULT_LEVEL)));
    LzfaOptions chunked =
        configured(CHUNK_SIZE, () -> level.withChunkSize(size(CHUNK_SIZE, level.chunkSize())));
    return configured(DICTIONARY, () -> chunked.withDictionary(file(DICTIONARY)));
  }

  @Override
  Decoding decoding() throws IOException {
    LzfaReadOptions primed =
        configured(DICTIONARY, () -> LzfaReadOptions.defaults().withDictionary(file(DICTIONARY)));
    LzfaReadOptions options =
        configured(
            MEMORY_LIMIT,
            () ->
                primed.withMemoryLimit(getConf().getLongBytes(MEMORY_LIMIT, primed.memoryLimit())));
    return new Decoding(MEMORY_LIMIT, DICTIONARY) {
      @Override
      InputStream whole(InputStream in) {
        return new LzfaInputStream(in, options);
      }

      @Override
      Split split(InputStream in, long start, long end) throws IOException {
        var content = LzfaSplitInputStream.open(in, start, end, options);
        return new Split(content, content::chunkOffset);
      }
    };
  }
}
