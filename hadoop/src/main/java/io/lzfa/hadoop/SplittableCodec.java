package io.lzfa.hadoop;

import io.lzfa.CompressionOptions;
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

/** What the codecs of all formats share. */
abstract class SplittableCodec implements SplittableCompressionCodec, Configurable {
  private Configuration conf = new Configuration(false);

  /** Reads the configuration for a stream that is about to be opened. */
  abstract CompressionOptions writeOptions() throws IOException;

  /** The same for reading. */
  abstract Decoding decoding() throws IOException;

  @Override
  public void setConf(Configuration conf) {
    this.conf = conf;
  }

  @Override
  public Configuration getConf() {
    return conf;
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
    return new CodecInputStream(in, decoding());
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
    SplitInputStream split = new SplitInputStream(seekableIn, start, end, decoding());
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

  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return PoolToken.class;
  }

  /** {@return an object for {@code CodecPool} to hold} Only the streams compress. */
  @Override
  public Compressor createCompressor() {
    return new PoolToken();
  }

  /** {@return an object for {@code CodecPool} to hold} Only the streams decompress. */
  @Override
  public Decompressor createDecompressor() {
    return new PoolToken();
  }

  final int size(String key, int otherwise) {
    return Math.toIntExact(conf.getLongBytes(key, otherwise));
  }

  /** The bytes of the file that a key names; none if it is not set. */
  final byte[] file(String key) throws IOException {
    String name = conf.getTrimmed(key, "");
    if (name.isEmpty()) {
      return new byte[0];
    }
    Path path = new Path(name);
    try (InputStream in = path.getFileSystem(conf).open(path)) {
      return in.readAllBytes();
    }
  }

  /** Names the key in any failure. A missing dictionary must not pass for a missing input. */
  final <T> T configured(String key, Setting<T> setting) throws IOException {
    try {
      return setting.apply();
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      throw new IOException(
          "bad value '" + conf.get(key) + "' for " + key + ": " + e.getMessage(), e);
    }
  }

  interface Setting<T> {
    T apply() throws IOException;
  }
}
