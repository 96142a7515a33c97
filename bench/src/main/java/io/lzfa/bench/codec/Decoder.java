package io.lzfa.bench.codec;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.decoder.DecoderJNI;
import com.aayushatharva.brotli4j.decoder.DirectDecompress;
import io.lzfa.LzfaInputStream;
import io.lzfa.brotli.BrotliInputStream;
import io.lzfa.gzip.GzipInputStream;
import io.lzfa.snappy.SnappyInputStream;
import io.lzfa.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.UnsynchronizedByteArrayInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;
import org.xerial.snappy.SnappyFramedInputStream;

/**
 * A reader of some format: ours, a library's or a command's.
 *
 * @param tool the command that it needs, if any
 */
public record Decoder(
    String name, @Nullable Tool tool, IOFunction<InputStream, InputStream> opener) {
  public static final Decoder LZFA = new Decoder("lzfa", null, LzfaInputStream::new);
  public static final Decoder LZFA_ZSTD = new Decoder("lzfa-zstd", null, ZstdInputStream::new);
  public static final Decoder LZFA_GZIP = new Decoder("lzfa-gzip", null, GzipInputStream::new);
  public static final Decoder LZFA_BROTLI =
      new Decoder("lzfa-brotli", null, BrotliInputStream::new);
  public static final Decoder LZFA_SNAPPY =
      new Decoder("lzfa-snappy", null, SnappyInputStream::new);
  public static final Decoder JDK =
      new Decoder("the JDK", null, in -> new GZIPInputStream(in, Codec.BUFFER_SIZE));
  public static final Decoder COMMONS_GZIP =
      new Decoder("commons-compress", null, GzipCompressorInputStream::new);
  public static final Decoder COMMONS_SNAPPY =
      new Decoder("commons-compress", null, FramedSnappyCompressorInputStream::new);
  public static final Decoder SNAPPY_JAVA =
      new Decoder("snappy-java", null, SnappyFramedInputStream::new);
  public static final Decoder XZ = new Decoder("xz-java", null, XZInputStream::new);
  public static final Decoder BZIP2 = new Decoder("bzip2", null, BZip2CompressorInputStream::new);
  public static final Decoder ZSTD_JNI =
      new Decoder("zstd-jni", null, com.github.luben.zstd.ZstdInputStream::new);
  public static final Decoder AIRCOMPRESSOR =
      new Decoder("aircompressor", null, io.airlift.compress.zstd.ZstdInputStream::new);
  public static final Decoder BROTLI4J = new Decoder("brotli4j", null, Decoder::brotli4j);
  public static final Decoder BROTLI4J_STREAM =
      new Decoder("brotli4j's stream", null, Decoder::brotli4jStream);
  public static final Decoder BROTLI_DEC =
      new Decoder("org.brotli:dec", null, org.brotli.dec.BrotliInputStream::new);

  /** The decoder that runs a command with {@code -dc}. */
  public static Decoder command(String name, Tool tool) {
    return new Decoder(
        name, tool, in -> new ByteArrayInputStream(tool.filter(in.readAllBytes(), "-dc")));
  }

  /** In one call, since its stream refuses some valid input with a small window. */
  private static InputStream brotli4j(InputStream source) throws IOException {
    Brotli4jLoader.ensureAvailability();
    DirectDecompress result = DirectDecompress.decompress(source.readAllBytes());
    if (result.getResultStatus() != DecoderJNI.Status.DONE) {
      throw new IOException("it ended with " + result.getResultStatus());
    }
    return new ByteArrayInputStream(result.getDecompressedData());
  }

  private static InputStream brotli4jStream(InputStream source) throws IOException {
    Brotli4jLoader.ensureAvailability();
    return new com.aayushatharva.brotli4j.decoder.BrotliInputStream(source, Codec.BUFFER_SIZE);
  }

  /** Reads all the content into one small buffer, and returns its length. */
  public long drain(byte[] compressed, byte[] buffer) throws IOException {
    long total = 0;
    try (InputStream in = open(compressed)) {
      for (int read; (read = in.read(buffer)) >= 0; ) {
        total += read;
      }
    }
    return total;
  }

  /**
   * Throws unless decoding gives the original.
   *
   * @param what names the input and its encoder, such as "dickens through xz-6"
   */
  public void verify(byte[] compressed, byte[] original, String what) throws IOException {
    String failure = "the round trip of " + what + " failed in " + name + ": ";
    boolean restored;
    try (InputStream decoded = open(compressed)) {
      restored = IOUtils.contentEquals(new ByteArrayInputStream(original), decoded);
    } catch (IOException | RuntimeException e) {
      throw new IOException(failure + e.getMessage(), e);
    }
    if (!restored) {
      throw new IOException(failure + "other bytes came back");
    }
  }

  /** The source has no lock, which would slow the decoders that take one byte at a time. */
  private InputStream open(byte[] bytes) throws IOException {
    return opener.apply(UnsynchronizedByteArrayInputStream.builder().setByteArray(bytes).get());
  }
}
