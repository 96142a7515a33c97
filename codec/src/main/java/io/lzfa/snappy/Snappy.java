package io.lzfa.snappy;

import io.lzfa.Compressor;
import io.lzfa.Decompressor;
import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.core.PageCompressor;
import io.lzfa.format.snappy.read.SnappyDecoder;
import io.lzfa.format.snappy.read.SnappyDecompressor;
import io.lzfa.format.snappy.spec.Elements;
import io.lzfa.format.snappy.spec.Envelope;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Compresses arrays to raw Snappy blocks, as Parquet, ORC and Avro hold them, and restores them. A
 * raw block has no signature and no checksum. For files, use {@link SnappyOutputStream}.
 */
public final class Snappy {
  private Snappy() {}

  /**
   * {@return the content as one raw block, compressed with the default options}
   *
   * @param content the bytes to compress
   */
  public static byte[] compress(byte[] content) {
    return compress(content, SnappyOptions.defaults());
  }

  /**
   * {@return the content as one raw block}
   *
   * @param content the bytes to compress
   * @param options how to compress; the framing and the block size do not count
   * @throws UncheckedIOException if the thread is interrupted while it waits for a worker
   */
  public static byte[] compress(byte[] content, SnappyOptions options) {
    return options.compress(content);
  }

  /**
   * {@return a compressor to raw blocks, to be kept and reused}
   *
   * @param options how to compress; the framing and the block size do not count
   */
  public static Compressor compressor(SnappyOptions options) {
    return new PageCompressor(options.rawFormat());
  }

  /**
   * Decompresses with the default options. They set no output limit, but no block stands for more
   * than 22 times its length.
   *
   * @param compressed one raw block
   * @return the content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed) throws IOException {
    return decompress(compressed, SnappyReadOptions.defaults());
  }

  /**
   * Decompresses with the given options. The output limit is at most what an array can hold.
   *
   * @param compressed one raw block
   * @param options the output limit
   * @return the content
   * @throws IOException an {@link LzfaException} if the input is refused
   */
  public static byte[] decompress(byte[] compressed, SnappyReadOptions options) throws IOException {
    return SnappyDecompressor.toArray(compressed, options.settings().limits());
  }

  /**
   * {@return a decompressor of raw blocks, one to a call} It writes nothing past the content.
   *
   * @param options the output limit
   */
  public static Decompressor decompressor(SnappyReadOptions options) {
    return new SnappyDecompressor(options.settings().limits());
  }

  /**
   * {@return a decoder for a framed stream that arrives in pieces} Wherever the stream could end, a
   * frame does: after its header and after each block. The output limit counts from the last reset.
   *
   * @param options the framing and the limits
   */
  public static PushDecoder decoder(SnappyReadOptions options) {
    return new SnappyDecoder(options.settings());
  }

  /**
   * Reads the length that a raw block states for its content. Nothing else is checked, so do not
   * allocate on its word.
   *
   * @param compressed holds the block, or its first five bytes
   * @param offset where it starts
   * @param length how many bytes of it there are
   * @return the length, below 2<sup>32</sup>
   * @throws LzfaException if the bytes end before the length does, or it is not valid
   */
  public static long contentLength(byte[] compressed, int offset, int length) throws LzfaException {
    Objects.checkFromIndexSize(offset, length, compressed.length);
    return SnappyDecompressor.statedLength(compressed, offset, offset + length);
  }

  /**
   * Does the same for a buffer of any kind, whose position stays.
   *
   * @param compressed the block, or its first five bytes
   * @return the length, below 2<sup>32</sup>
   * @throws LzfaException if the bytes end before the length does, or it is not valid
   */
  public static long contentLength(ByteBuffer compressed) throws LzfaException {
    byte[] first = new byte[Math.min(compressed.remaining(), Elements.MAX_PREAMBLE)];
    compressed.get(compressed.position(), first);
    return contentLength(first, 0, first.length);
  }

  /**
   * {@return whether the bytes start with the signature of the standard framing, which has ten
   * bytes, or of snappy-java's, which has eight}
   *
   * @param signature the first bytes of some input
   * @param length how many of them there are
   */
  public static boolean matches(byte[] signature, int length) {
    int known = Math.min(length, signature.length);
    return Envelope.STANDARD.starts(signature, known)
        || Envelope.SNAPPY_JAVA.starts(signature, known);
  }
}
