package io.lzfa.bench.codec;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import com.github.luben.zstd.ZstdCompressCtx;
import io.lzfa.CompressionOptions;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.snappy.SnappyOptions;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.function.IOFunction;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;
import org.xerial.snappy.SnappyFramedOutputStream;

/**
 * An encoder with its settings, and its usual decoder.
 *
 * @param threads for our formats alone
 * @param finder for lzfa alone; null for the level's own, and then the window is the level's too
 * @param window for lzfa with a finder, and for native zstd and Brotli; 0 for the level's own
 */
public record Codec(
    Family family, int level, int threads, LzfaOptions.@Nullable Finder finder, int window)
    implements Contender {
  /** The size of every write and read. */
  public static final int BUFFER_SIZE = 1 << 16;

  public static final Codec DEFAULT = Family.LZFA.level(LzfaOptions.DEFAULT_LEVEL);

  /** The codec with a name such as {@code xz-6}. */
  public static Codec named(String name) {
    List<String> choices = new ArrayList<>();
    for (Family family : Family.values()) {
      for (int level = family.lowest; level <= family.highest; level++) {
        if (family.level(level).name().equalsIgnoreCase(name.strip())) {
          return family.level(level);
        }
      }
      String lowest = family.level(family.lowest).name();
      choices.add(family.lowest == family.highest ? lowest : lowest + " to " + family.highest);
    }
    throw new IllegalArgumentException(
        "no codec is named '" + name + "'; there are " + String.join(", ", choices));
  }

  @Override
  public String name() {
    return family.lowest == family.highest ? family.toString() : family + "-" + level;
  }

  @Override
  public boolean isSlow() {
    return level >= family.firstSlow;
  }

  public Codec withThreads(int count) {
    return new Codec(family, level, count, finder, window);
  }

  public Codec withWindow(LzfaOptions.Finder kind, int bytes) {
    return new Codec(family, level, threads, kind, bytes);
  }

  /** This native peer with the window of one of our levels, if that is of its format. */
  public Codec withWindowOf(Codec ours) {
    int bytes =
        switch (ours.family) {
          case LZFA_ZSTD -> ours.zstdOptions().window();
          case LZFA_BROTLI -> ours.brotliOptions().window();
          default -> window;
        };
    return new Codec(family, level, threads, null, bytes);
  }

  public LzfaOptions lzfaOptions() {
    LzfaOptions options = LzfaOptions.level(level).withThreads(threads);
    return finder == null ? options : options.withFinder(finder).withWindow(window);
  }

  private ZstdOptions zstdOptions() {
    return ZstdOptions.level(level).withThreads(threads);
  }

  private BrotliOptions brotliOptions() {
    return BrotliOptions.level(level).withThreads(threads);
  }

  /** The options of one of our encoders. */
  public CompressionOptions options() {
    return switch (family) {
      case LZFA -> lzfaOptions();
      case LZFA_GZIP -> GzipOptions.level(level).withThreads(threads);
      case LZFA_SNAPPY -> SnappyOptions.level(level).withThreads(threads);
      case LZFA_ZSTD -> zstdOptions();
      case LZFA_BROTLI -> brotliOptions();
      default -> throw new IllegalStateException(name() + " is not ours");
    };
  }

  /** Zstandard and Brotli can use the length of the content, so both sides get it in one call. */
  @Override
  public void encode(byte[] input, OutputStream sink) throws IOException {
    switch (family) {
      case LZFA_ZSTD -> sink.write(Zstd.compress(input, zstdOptions()));
      case LZFA_BROTLI -> sink.write(Brotli.compress(input, brotliOptions()));
      case ZSTD -> sink.write(nativeZstd(input));
      case BROTLI -> sink.write(nativeBrotli(input));
      case LIBDEFLATE -> sink.write(Tool.LIBDEFLATE.filter(input, "-c", "-" + level));
      case ZOPFLI -> sink.write(Tool.ZOPFLI.filter(input, "-c"));
      default -> writeAndClose(input, stream(sink));
    }
  }

  static void writeAndClose(byte[] input, OutputStream stream) throws IOException {
    try (stream) {
      for (int at = 0; at < input.length; at += BUFFER_SIZE) {
        stream.write(input, at, Math.min(BUFFER_SIZE, input.length - at));
      }
    }
  }

  private OutputStream stream(OutputStream sink) throws IOException {
    return switch (family) {
      case SNAPPY -> new SnappyFramedOutputStream(sink);
      case GZIP -> new LeveledGzip(sink, level);
      case XZ -> new XZOutputStream(sink, new LZMA2Options(level));
      case BZIP2 -> new BZip2CompressorOutputStream(sink, level);
      case AIRCOMPRESSOR -> new io.airlift.compress.zstd.ZstdOutputStream(sink);
      default -> options().newOutputStream(sink);
    };
  }

  private byte[] nativeZstd(byte[] input) {
    try (ZstdCompressCtx context = new ZstdCompressCtx()) {
      context.setLevel(level).setChecksum(true);
      if (window > 0) {
        context.setWindowLog(Integer.numberOfTrailingZeros(window));
      }
      return context.compress(input);
    }
  }

  private byte[] nativeBrotli(byte[] input) throws IOException {
    Brotli4jLoader.ensureAvailability();
    int windowBits = window > 0 ? Integer.numberOfTrailingZeros(window) : -1;
    return Encoder.compress(input, Encoder.Parameters.create(level, windowBits));
  }

  @Override
  public Decoder decoder() {
    return switch (family) {
      case LZFA ->
          threads == 1 ? Decoder.LZFA : new Decoder("lzfa", null, new ThreadedReader(threads));
      case LZFA_GZIP, GZIP, LIBDEFLATE, ZOPFLI -> Decoder.JDK;
      case LZFA_ZSTD -> Decoder.LZFA_ZSTD;
      case LZFA_BROTLI, BROTLI -> Decoder.BROTLI4J;
      case LZFA_SNAPPY, SNAPPY -> Decoder.SNAPPY_JAVA;
      case XZ -> Decoder.XZ;
      case BZIP2 -> Decoder.BZIP2;
      case AIRCOMPRESSOR -> Decoder.AIRCOMPRESSOR;
      case ZSTD -> Decoder.ZSTD_JNI;
    };
  }

  /** The decoder of the same makers, where {@link #decoder} prefers another's as a check. */
  public Decoder ownDecoder() {
    return switch (family) {
      case LZFA_GZIP -> Decoder.LZFA_GZIP;
      case LZFA_BROTLI -> Decoder.LZFA_BROTLI;
      case LZFA_SNAPPY -> Decoder.LZFA_SNAPPY;
      default -> decoder();
    };
  }

  /** A record, so that a codec's decoder equals itself. */
  private record ThreadedReader(int threads) implements IOFunction<InputStream, InputStream> {
    @Override
    public InputStream apply(InputStream in) throws IOException {
      return new LzfaInputStream(in, LzfaReadOptions.defaults().withThreads(threads));
    }
  }

  /** The JDK's stream takes a level only from a subclass, and its default buffer would slow it. */
  private static final class LeveledGzip extends GZIPOutputStream {
    LeveledGzip(OutputStream sink, int level) throws IOException {
      super(sink, BUFFER_SIZE);
      def.setLevel(level);
    }
  }
}
