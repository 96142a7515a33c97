package io.lzfa.bench.measure;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import com.github.luben.zstd.ZstdCompressCtx;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.brotli.BrotliOutputStream;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.gzip.GzipOutputStream;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import io.lzfa.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * An encoder with its settings, and its usual decoder.
 *
 * @param threads for our formats alone
 * @param finder for lzfa alone; null for the level's own, and then the window is the level's too
 * @param window for lzfa with a finder, and for native zstd and Brotli; 0 for the level's own
 */
public record Codec(
    Family family, int level, int threads, LzfaOptions.@Nullable Finder finder, int window) {
  /** The size of every write and read. */
  public static final int BUFFER_SIZE = 1 << 16;

  static final Codec DEFAULT = Family.LZFA.level(LzfaOptions.DEFAULT_LEVEL);

  /** The codec with a name such as {@code xz-6}. */
  static Codec named(String name) {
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

  public String name() {
    return family.lowest == family.highest ? family.toString() : family + "-" + level;
  }

  /** Whether a pass over a large corpus takes from half a minute to many. */
  public boolean isSlow() {
    return level >= family.firstSlow;
  }

  public Codec withThreads(int count) {
    return new Codec(family, level, count, finder, window);
  }

  Codec withWindow(LzfaOptions.Finder kind, int bytes) {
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

  /** The form in which JMH hands a codec to a benchmark, which may be in another JVM. */
  String toParameter() {
    return name()
        + (" threads " + threads)
        + (finder == null ? "" : " " + finder + " window " + window);
  }

  static Codec fromParameter(String parameter) {
    String[] words = parameter.split(" ", -1);
    Codec codec = named(words[0]).withThreads(Integer.parseInt(words[2]));
    return words.length == 3
        ? codec
        : codec.withWindow(LzfaOptions.Finder.valueOf(words[3]), Integer.parseInt(words[5]));
  }

  LzfaOptions lzfaOptions() {
    LzfaOptions options = LzfaOptions.level(level).withThreads(threads);
    return finder == null ? options : options.withFinder(finder).withWindow(window);
  }

  private GzipOptions gzipOptions() {
    return GzipOptions.level(level).withThreads(threads);
  }

  private ZstdOptions zstdOptions() {
    return ZstdOptions.level(level).withThreads(threads);
  }

  private BrotliOptions brotliOptions() {
    return BrotliOptions.level(level).withThreads(threads);
  }

  /** The bound on its heap that one of our encoders states. */
  public long statedMemory() {
    return switch (family) {
      case LZFA -> lzfaOptions().encoderMemory();
      case LZFA_GZIP -> gzipOptions().encoderMemory();
      case LZFA_ZSTD -> zstdOptions().encoderMemory();
      case LZFA_BROTLI -> brotliOptions().encoderMemory();
      default -> throw new IllegalStateException(name() + " states no bound");
    };
  }

  public byte[] encode(byte[] input) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    encode(input, sink);
    return sink.toByteArray();
  }

  /** Zstandard and Brotli can use the length of the content, so both sides get it in one call. */
  public void encode(byte[] input, OutputStream sink) throws IOException {
    switch (family) {
      case LZFA_ZSTD -> sink.write(Zstd.compress(input, zstdOptions()));
      case LZFA_BROTLI -> sink.write(Brotli.compress(input, brotliOptions()));
      case ZSTD -> sink.write(nativeZstd(input));
      case BROTLI -> sink.write(nativeBrotli(input));
      case LIBDEFLATE -> sink.write(Tool.LIBDEFLATE.filter(input, "-c", "-" + level));
      case ZOPFLI -> sink.write(Tool.ZOPFLI.filter(input, "-c"));
      default -> {
        try (OutputStream out = stream(sink)) {
          for (int at = 0; at < input.length; at += BUFFER_SIZE) {
            out.write(input, at, Math.min(BUFFER_SIZE, input.length - at));
          }
        }
      }
    }
  }

  /** The stream of an encoder that runs in the JVM, or of the JDK's. */
  public OutputStream stream(OutputStream sink) throws IOException {
    return switch (family) {
      case LZFA -> new LzfaOutputStream(sink, lzfaOptions());
      case LZFA_GZIP -> new GzipOutputStream(sink, gzipOptions());
      case LZFA_ZSTD -> new ZstdOutputStream(sink, zstdOptions());
      case LZFA_BROTLI -> new BrotliOutputStream(sink, brotliOptions());
      case GZIP -> new LeveledGzip(sink, level);
      case XZ -> new XZOutputStream(sink, new LZMA2Options(level));
      case BZIP2 -> new BZip2CompressorOutputStream(sink, level);
      case AIRCOMPRESSOR -> new io.airlift.compress.zstd.ZstdOutputStream(sink);
      default -> throw new IllegalStateException(name() + " takes its input in one call");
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

  public Decoder decoder() {
    return switch (family) {
      case LZFA -> threads == 1 ? Decoder.LZFA : threadedLzfa();
      case LZFA_GZIP, GZIP, LIBDEFLATE, ZOPFLI -> Decoder.JDK;
      case LZFA_ZSTD -> Decoder.LZFA_ZSTD;
      case LZFA_BROTLI, BROTLI -> Decoder.BROTLI4J;
      case XZ -> Decoder.XZ;
      case BZIP2 -> Decoder.BZIP2;
      case AIRCOMPRESSOR -> Decoder.AIRCOMPRESSOR;
      case ZSTD -> Decoder.ZSTD_JNI;
    };
  }

  private Decoder threadedLzfa() {
    LzfaReadOptions options = LzfaReadOptions.defaults().withThreads(threads);
    return new Decoder("lzfa", null, in -> new LzfaInputStream(in, options));
  }

  /** The JDK's stream takes a level only from a subclass, and its default buffer would slow it. */
  private static final class LeveledGzip extends GZIPOutputStream {
    LeveledGzip(OutputStream sink, int level) throws IOException {
      super(sink, BUFFER_SIZE);
      def.setLevel(level);
    }
  }
}
