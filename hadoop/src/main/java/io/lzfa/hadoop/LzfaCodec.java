package io.lzfa.hadoop;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes {@code .lzfa} files, and splits them at their chunks. It registers itself with
 * {@code CompressionCodecFactory}; the configuration is read only when a stream is opened, which
 * throws an {@link IOException} that names the key of a bad value.
 *
 * <p>Closing a stream closes the one under it. As with Hadoop's own codecs, {@code flush} flushes
 * only that one, and {@code finish} writes the content out. The streams ignore the {@link
 * Compressor} or {@link Decompressor} that they are given, which may be null.
 */
public final class LzfaCodec implements SplittableCompressionCodec, Configurable {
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

  private Configuration conf = new Configuration(false);

  /** Makes a codec with the default settings. */
  public LzfaCodec() {}

  @Override
  public void setConf(Configuration conf) {
    this.conf = conf;
  }

  @Override
  public Configuration getConf() {
    return conf;
  }

  @Override
  public String getDefaultExtension() {
    return ".lzfa";
  }

  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) throws IOException {
    return new CodecOutputStream(out, writeOptions());
  }

  @Override
  public CompressionOutputStream createOutputStream(OutputStream out, @Nullable Compressor unused)
      throws IOException {
    return createOutputStream(out);
  }

  @Override
  public CompressionInputStream createInputStream(InputStream in) throws IOException {
    return new CodecInputStream(in, readOptions());
  }

  @Override
  public CompressionInputStream createInputStream(InputStream in, @Nullable Decompressor unused)
      throws IOException {
    return createInputStream(in);
  }

  /**
   * Opens the split {@code [start, end)}, which owns the chunks that start in it and is empty if
   * there is none. Reading goes on past the end, and {@code getPos} passes it with the first byte
   * of a chunk that the split does not own. Both modes read so.
   *
   * @throws IOException if {@code seekableIn} fails or is not {@link Seekable}, or a setting is bad
   */
  @Override
  public SplitCompressionInputStream createInputStream(
      InputStream seekableIn, @Nullable Decompressor unused, long start, long end, READ_MODE mode)
      throws IOException {
    if (!(seekableIn instanceof Seekable seekable)) {
      throw new IOException(
          "a split needs a Seekable stream, not " + seekableIn.getClass().getName());
    }
    seekable.seek(start);
    SplitInputStream split = new SplitInputStream(seekableIn, start, end, readOptions());
    if (!OldLineReaderInput.IS_NEEDED) {
      return split;
    }
    String delimiter = conf.get(OldLineReaderInput.DELIMITER_KEY, "");
    return new OldLineReaderInput(split, delimiter.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public Class<? extends Compressor> getCompressorType() {
    return PoolToken.class;
  }

  /** {@return an object for {@code CodecPool} to hold} Only the streams compress. */
  @Override
  public Compressor createCompressor() {
    return new PoolToken();
  }

  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return PoolToken.class;
  }

  /** {@return an object for {@code CodecPool} to hold} Only the streams decompress. */
  @Override
  public Decompressor createDecompressor() {
    return new PoolToken();
  }

  private LzfaOptions writeOptions() throws IOException {
    LzfaOptions level =
        configured(LEVEL, () -> LzfaOptions.level(conf.getInt(LEVEL, LzfaOptions.DEFAULT_LEVEL)));
    LzfaOptions chunked =
        configured(
            CHUNK_SIZE,
            () ->
                level.withChunkSize(
                    Math.toIntExact(conf.getLongBytes(CHUNK_SIZE, level.chunkSize()))));
    return configured(DICTIONARY, () -> chunked.withDictionary(dictionary()));
  }

  private LzfaReadOptions readOptions() throws IOException {
    LzfaReadOptions primed =
        configured(DICTIONARY, () -> LzfaReadOptions.defaults().withDictionary(dictionary()));
    return configured(
        MEMORY_LIMIT,
        () -> primed.withMemoryLimit(conf.getLongBytes(MEMORY_LIMIT, primed.memoryLimit())));
  }

  private byte[] dictionary() throws IOException {
    String name = conf.getTrimmed(DICTIONARY, "");
    if (name.isEmpty()) {
      return new byte[0];
    }
    Path path = new Path(name);
    try (InputStream in = path.getFileSystem(conf).open(path)) {
      return in.readAllBytes();
    }
  }

  /** Names the key in any failure. A missing dictionary must not pass for a missing input. */
  private <T> T configured(String key, Setting<T> setting) throws IOException {
    try {
      return setting.apply();
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      throw new IOException(
          "bad value '" + conf.get(key) + "' for " + key + ": " + e.getMessage(), e);
    }
  }

  private interface Setting<T> {
    T apply() throws IOException;
  }
}
