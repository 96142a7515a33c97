package io.lzfa.bench.measure;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import io.lzfa.LzfaReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/**
 * A pair of streams with their settings. The last three concern lzfa alone.
 *
 * @param finder null for the level's own, and then the window is the level's too
 */
record Codec(
    Family family, int level, int threads, LzfaOptions.@Nullable Finder finder, int window) {
  /** The size of every write and read. */
  static final int BUFFER_SIZE = 1 << 16;

  static final Codec DEFAULT = named("lzfa-6");

  /** The libraries, each with its range of levels. */
  enum Family {
    LZFA(1, 9),
    GZIP(1, 9),
    XZ(0, 9),
    BZIP2(1, 9),
    AIRCOMPRESSOR(3, 3),
    ZSTD(1, 22);

    private final int lowest;
    private final int highest;

    Family(int lowest, int highest) {
      this.lowest = lowest;
      this.highest = highest;
    }
  }

  /** The codec with a name such as {@code xz-6}. */
  static Codec named(String name) {
    List<String> choices = new ArrayList<>();
    for (Family family : Family.values()) {
      for (int level = family.lowest; level <= family.highest; level++) {
        Codec codec = new Codec(family, level, 1, null, 0);
        if (codec.name().equalsIgnoreCase(name.strip())) {
          return codec;
        }
      }
      String lowest = new Codec(family, family.lowest, 1, null, 0).name();
      choices.add(family.lowest == family.highest ? lowest : lowest + " to " + family.highest);
    }
    throw new IllegalArgumentException(
        "no codec is named '" + name + "'; there are " + String.join(", ", choices));
  }

  String name() {
    String library = family.name().toLowerCase(Locale.ROOT);
    return family.lowest == family.highest ? library : library + "-" + level;
  }

  Codec withThreads(int count) {
    return new Codec(family, level, count, finder, window);
  }

  Codec withWindow(LzfaOptions.Finder kind, int bytes) {
    return new Codec(family, level, threads, kind, bytes);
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

  /** Compresses {@code input} to {@code sink}. */
  void encode(byte[] input, OutputStream sink) throws IOException {
    try (OutputStream out = encoder(sink)) {
      for (int at = 0; at < input.length; at += BUFFER_SIZE) {
        out.write(input, at, Math.min(BUFFER_SIZE, input.length - at));
      }
    }
  }

  private OutputStream encoder(OutputStream sink) throws IOException {
    return switch (family) {
      case LZFA -> new LzfaOutputStream(sink, lzfaOptions());
      case GZIP -> new LeveledGzip(sink, level);
      case XZ -> new XZOutputStream(sink, new LZMA2Options(level));
      case BZIP2 -> new BZip2CompressorOutputStream(sink, level);
      case AIRCOMPRESSOR -> new io.airlift.compress.zstd.ZstdOutputStream(sink);
      case ZSTD -> new ZstdOutputStream(sink, level);
    };
  }

  InputStream decoder(InputStream source) throws IOException {
    return switch (family) {
      case LZFA -> new LzfaInputStream(source, LzfaReadOptions.defaults().withThreads(threads));
      case GZIP -> new GZIPInputStream(source, BUFFER_SIZE);
      case XZ -> new XZInputStream(source);
      case BZIP2 -> new BZip2CompressorInputStream(source);
      case AIRCOMPRESSOR -> new io.airlift.compress.zstd.ZstdInputStream(source);
      case ZSTD -> new ZstdInputStream(source);
    };
  }

  /** The JDK's stream takes a level only from a subclass, and its default buffer would slow it. */
  private static final class LeveledGzip extends GZIPOutputStream {
    LeveledGzip(OutputStream sink, int level) throws IOException {
      super(sink, BUFFER_SIZE);
      def.setLevel(level);
    }
  }
}
