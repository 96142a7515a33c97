package io.lzfa.hadoop;

import io.lzfa.LimitExceededException;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.function.Supplier;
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
 * {@code CompressionCodecFactory}; the configuration is read only when a stream is opened.
 */
public final class LzfaCodec implements SplittableCompressionCodec, Configurable {
  /** The key of the level, 1 to 9. */
  public static final String LEVEL = "io.compression.codec.lzfa.level";

  /** The key of the chunk size, in bytes or with a suffix such as {@code m}. */
  public static final String CHUNK_SIZE = "io.compression.codec.lzfa.chunk.size";

  /** The key of a reader's memory limit, in bytes or with a suffix such as {@code m}. */
  public static final String MEMORY_LIMIT = "io.compression.codec.lzfa.memory.limit";

  /** The key of the path, on any file system, of a preset dictionary. */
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
    return new CodecOutputStream(out, writeOptions().withDictionary(dictionary()));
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

  /** Opens the split {@code [start, end)}. Both modes read as {@code BYBLOCK} does. */
  @Override
  public SplitCompressionInputStream createInputStream(
      InputStream seekableIn, @Nullable Decompressor unused, long start, long end, READ_MODE mode)
      throws IOException {
    if (!(seekableIn instanceof Seekable seekable)) {
      throw new IOException(
          "a split needs a Seekable stream, not " + seekableIn.getClass().getName());
    }
    seekable.seek(start);
    return new SplitInputStream(seekableIn, start, end, readOptions());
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
    return configured(
        CHUNK_SIZE,
        () ->
            level.withChunkSize(Math.toIntExact(conf.getLongBytes(CHUNK_SIZE, level.chunkSize()))));
  }

  private LzfaReadOptions readOptions() throws IOException {
    LzfaReadOptions defaults = LzfaReadOptions.defaults().withDictionary(dictionary());
    return configured(
        MEMORY_LIMIT,
        () -> defaults.withMemoryLimit(conf.getLongBytes(MEMORY_LIMIT, defaults.memoryLimit())));
  }

  private byte[] dictionary() throws IOException {
    String name = conf.getTrimmed(DICTIONARY, "");
    if (name.isEmpty()) {
      return new byte[0];
    }
    Path path = configured(DICTIONARY, () -> new Path(name));
    try (InputStream in = path.getFileSystem(conf).open(path)) {
      return in.readAllBytes();
    }
  }

  private <T> T configured(String key, Supplier<T> options) throws IOException {
    try {
      return options.get();
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new IOException(
          "bad value '" + conf.get(key) + "' for " + key + ": " + e.getMessage(), e);
    }
  }

  /** Reads from {@code in}, and names the key that raises the memory limit if that is too low. */
  static int read(InputStream in, byte[] bytes, int offset, int length) throws IOException {
    try {
      return in.read(bytes, offset, length);
    } catch (LimitExceededException e) {
      throw new IOException(
          "set " + MEMORY_LIMIT + " to " + e.needed() + " or more to read this file", e);
    }
  }

  static int readByte(InputStream in) throws IOException {
    byte[] one = new byte[1];
    return in.read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }
}
