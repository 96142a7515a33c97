package io.lzfa.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.CompressionOptions;
import io.lzfa.Compressor;
import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.Samples;
import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliOptions;
import io.lzfa.brotli.Decoders;
import io.lzfa.format.Format;
import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipOptions;
import io.lzfa.reference.ReferenceDecoder;
import io.lzfa.snappy.Snappy;
import io.lzfa.snappy.SnappyOptions;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdDictionary;
import io.lzfa.zstd.ZstdOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** One format's options, with its ways in and a decoder that shares no code with ours. */
record Subject(
    CompressionOptions options,
    Supplier<Compressor> compressors,
    UnaryOperator<byte[]> staticCall,
    Judge judge) {
  /** The text that the pages of the tests are mostly cut from starts like this. */
  static final byte[] DICTIONARY = Samples.text(3000, 1);

  interface Judge {
    void assertRestores(byte[] compressed, byte[] content) throws IOException;
  }

  /** Each format at each of the levels. */
  static Stream<Subject> atLevels(int... levels) {
    return IntStream.of(levels)
        .boxed()
        .flatMap(
            level ->
                Stream.of(
                    of(LzfaOptions.level(level)),
                    of(GzipOptions.level(level)),
                    of(ZstdOptions.level(level)),
                    of(BrotliOptions.level(level)),
                    of(SnappyOptions.level(level))));
  }

  static Subject of(LzfaOptions options) {
    return new Subject(
        options,
        () -> Lzfa.compressor(options),
        content -> Lzfa.compress(content, options),
        (compressed, content) ->
            assertThat(new ReferenceDecoder(compressed, options.dictionary()).decode())
                .isEqualTo(content));
  }

  static Subject of(GzipOptions options) {
    return new Subject(
        options,
        () -> Gzip.compressor(options),
        content -> Gzip.compress(content, options),
        (compressed, content) -> {
          InputStream source = new ByteArrayInputStream(compressed);
          assertYields(
              options.wrapper() == GzipOptions.Wrapper.GZIP
                  ? new GZIPInputStream(source)
                  : new InflaterInputStream(
                      source, new Inflater(options.wrapper() == GzipOptions.Wrapper.RAW)),
              content);
        });
  }

  static Subject of(ZstdOptions options) {
    return new Subject(
        options,
        () -> Zstd.compressor(options),
        content -> Zstd.compress(content, options),
        (compressed, content) ->
            assertYields(
                new com.github.luben.zstd.ZstdInputStream(new ByteArrayInputStream(compressed))
                    .setDict(options.dictionary().isPresent() ? DICTIONARY : new byte[0]),
                content));
  }

  static Subject of(BrotliOptions options) {
    return new Subject(
        options,
        () -> Brotli.compressor(options),
        content -> Brotli.compress(content, options),
        Decoders::assertBothRestore);
  }

  static Subject of(SnappyOptions options) {
    return new Subject(
        options,
        () -> Snappy.compressor(options),
        content -> Snappy.compress(content, options),
        (compressed, content) ->
            assertThat(org.xerial.snappy.Snappy.uncompress(compressed)).isEqualTo(content));
  }

  static ZstdOptions withDictionary(ZstdOptions options) {
    return options.withDictionary(ZstdDictionary.of(DICTIONARY));
  }

  private static void assertYields(InputStream in, byte[] content) throws IOException {
    try (in) {
      assertThat(in.readAllBytes()).isEqualTo(content);
    }
  }

  /** Snappy's compressor writes raw blocks, and its streams have a framing. */
  boolean streamsDiffer() {
    return options instanceof SnappyOptions;
  }

  Format format() {
    try {
      Method method =
          options.getClass().getDeclaredMethod(streamsDiffer() ? "rawFormat" : "format");
      method.setAccessible(true);
      return (Format) method.invoke(options);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the options have no format", e);
    }
  }

  /** The output of a writer that is new, and not from the pool: its key equals no other. */
  byte[] compressAfresh(byte[] content) {
    Format format = format();
    Object unpooled =
        Proxy.newProxyInstance(
            Format.class.getClassLoader(),
            new Class<?>[] {Format.class},
            (proxy, method, arguments) ->
                method.getName().equals("writerKey")
                    ? new Object()
                    : method.invoke(format, arguments));
    return PageCompressor.compress(content, (Format) unpooled);
  }

  @Override
  public String toString() {
    return options.toString();
  }
}
