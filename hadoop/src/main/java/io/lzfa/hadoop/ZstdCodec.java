package io.lzfa.hadoop;

import io.lzfa.CompressionOptions;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdInputStream;
import io.lzfa.zstd.ZstdOptions;
import io.lzfa.zstd.ZstdReadOptions;
import io.lzfa.zstd.ZstdSplitInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;

/**
 * Reads any {@code .zst} file and writes seekable ones, with no native library. A file with a seek
 * table is split at its frames; any other is read whole by its first split.
 *
 * <p>Hadoop has a codec of its own for this suffix, so this one does not register itself: name it
 * in {@code io.compression.codecs}. Otherwise it behaves as {@link LzfaCodec} does.
 */
public final class ZstdCodec extends SplittableCodec
    implements SplittableCompressionCodec, Configurable {
  /**
   * The key of the level to write at, on lzfa's scale: 1 to 9, and by default 2, which is like
   * zstd's 3.
   */
  public static final String LEVEL = "io.compression.codec.lzfa.zstd.level";

  /**
   * The key of the content of each frame, in bytes or with a suffix: {@code 1k} to {@code 1g}, and
   * {@code 8m} by default. A file can be split only between frames.
   */
  public static final String CHUNK_SIZE = "io.compression.codec.lzfa.zstd.chunk.size";

  /**
   * The key of the memory that one input stream may take, in bytes or with a suffix: above 0, and
   * {@code 256m} by default.
   */
  public static final String MEMORY_LIMIT = "io.compression.codec.lzfa.zstd.memory.limit";

  /**
   * The key of the path, on any of Hadoop's file systems, of a dictionary for writing and reading;
   * none by default. Each stream reads the file anew.
   */
  public static final String DICTIONARY = "io.compression.codec.lzfa.zstd.dictionary";

  private static final int DEFAULT_LEVEL = 2;
  private static final int DEFAULT_CHUNK_SIZE = 8 << 20;

  /** Makes a codec with the default settings. */
  public ZstdCodec() {}

  @Override
  public String getDefaultExtension() {
    return ".zst";
  }

  @Override
  CompressionOptions writeOptions() throws IOException {
    ZstdOptions level =
        configured(LEVEL, () -> ZstdOptions.level(getConf().getInt(LEVEL, DEFAULT_LEVEL)));
    ZstdOptions chunked =
        configured(CHUNK_SIZE, () -> level.withChunkSize(size(CHUNK_SIZE, DEFAULT_CHUNK_SIZE)));
    return dictionary().map(chunked::withDictionary).orElse(chunked);
  }

  @Override
  Decoding decoding() throws IOException {
    ZstdReadOptions defaults = ZstdReadOptions.defaults();
    ZstdReadOptions limited =
        configured(
            MEMORY_LIMIT,
            () ->
                defaults.withMemoryLimit(
                    getConf().getLongBytes(MEMORY_LIMIT, defaults.memoryLimit())));
    ZstdReadOptions options = dictionary().map(limited::withDictionary).orElse(limited);
    return new Decoding(MEMORY_LIMIT, DICTIONARY) {
      @Override
      InputStream whole(InputStream in) {
        return new ZstdInputStream(in, options);
      }

      @Override
      Split split(InputStream in, long start, long end) throws IOException {
        var content = ZstdSplitInputStream.open(new SeekableChannel(in), start, end, options);
        return new Split(content, content::chunkOffset);
      }
    };
  }

  private Optional<ZstdDictionary> dictionary() throws IOException {
    return configured(
        DICTIONARY,
        () -> Optional.of(file(DICTIONARY)).filter(b -> b.length > 0).map(ZstdDictionary::of));
  }
}
