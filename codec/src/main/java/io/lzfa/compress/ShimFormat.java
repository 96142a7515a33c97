package io.lzfa.compress;

import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaOutputStream;
import io.lzfa.LzfaReadOptions;
import io.lzfa.brotli.BrotliInputStream;
import io.lzfa.brotli.BrotliOutputStream;
import io.lzfa.compress.LzfaCompressorOutputStream.Finisher;
import io.lzfa.gzip.GzipOutputStream;
import io.lzfa.snappy.SnappyInputStream;
import io.lzfa.snappy.SnappyOutputStream;
import io.lzfa.zstd.ZstdInputStream;
import io.lzfa.zstd.ZstdOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * A name that the provider knows, with its streams at their default options. Each reader stops
 * where the factory's own reader of that format does, so that a change of name loses nothing.
 */
record ShimFormat(
    String name, Function<OutputStream, LzfaCompressorOutputStream> writer, Reader reader) {
  static final List<ShimFormat> ALL =
      List.of(
          new ShimFormat(
              LzfaCompressorProvider.NAME,
              writer(LzfaOutputStream::new, LzfaOutputStream::finish),
              reader(
                  (in, all) ->
                      new LzfaInputStream(in, LzfaReadOptions.defaults().withConcatenated(all)))),
          new ShimFormat(
              "lzfa-zstd",
              writer(ZstdOutputStream::new, ZstdOutputStream::finish),
              reader((in, all) -> new ZstdInputStream(in))),
          new ShimFormat(
              "lzfa-brotli",
              writer(BrotliOutputStream::new, BrotliOutputStream::finish),
              reader((in, all) -> new BrotliInputStream(in))),
          new ShimFormat(
              "lzfa-snappy",
              writer(SnappyOutputStream::new, SnappyOutputStream::finish),
              reader((in, all) -> new SnappyInputStream(in))),
          new ShimFormat(
              "lzfa-gzip",
              writer(GzipOutputStream::new, GzipOutputStream::finish),
              (in, all) ->
                  GzipCompressorInputStream.builder()
                      .setInputStream(in)
                      .setDecompressConcatenated(all)
                      .get()));

  interface Reader {
    CompressorInputStream open(InputStream in, boolean concatenated) throws IOException;
  }

  private static <S extends OutputStream> Function<OutputStream, LzfaCompressorOutputStream> writer(
      Function<OutputStream, S> opener, Finisher<S> finisher) {
    return out -> new LzfaCompressorOutputStream(out, opener.apply(out), finisher);
  }

  private static Reader reader(BiFunction<InputStream, Boolean, InputStream> opener) {
    return (in, all) -> new LzfaCompressorInputStream(source -> opener.apply(source, all), in);
  }
}
