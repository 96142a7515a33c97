package io.lzfa.bench.codec;

import io.lzfa.Lzfa;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.text.WordUtils;

/**
 * A build of the library in a class loader of its own, so that the JIT compiler treats two builds
 * alike. It is called by name, as {@code Zstd}, {@code ZstdOptions} and so on.
 */
public final class Build {
  private final String name;
  private final ClassLoader loader;

  /** The ways to call a format. */
  public enum Call {
    STREAM,
    ONCE
  }

  /** A level of one build. */
  public record Level(
      String name,
      Family family,
      boolean isSlow,
      IOBiConsumer<byte[], OutputStream> writer,
      Decoder decoder)
      implements Contender {
    @Override
    public void encode(byte[] input, OutputStream sink) throws IOException {
      writer.accept(input, sink);
    }
  }

  private Build(String name, URL code) {
    this.name = name;
    loader = new URLClassLoader(new URL[] {code}, ClassLoader.getPlatformClassLoader());
  }

  public static Build current() {
    return new Build("this build", Lzfa.class.getProtectionDomain().getCodeSource().getLocation());
  }

  public static Build of(Path jar) throws IOException {
    Build build = new Build("the baseline", jar.toUri().toURL());
    if (!build.writes(Family.LZFA)) {
      throw new IOException(jar + ": not the lzfa library");
    }
    return build;
  }

  public boolean writes(Family format) {
    return find(format, "").isPresent();
  }

  public boolean reads(Family format) {
    return find(format, "InputStream").isPresent();
  }

  /** Where this build has no reader, the level's decoder is the usual one of its format. */
  public Level level(Codec codec, Call call) throws IOException {
    Family format = codec.family();
    IOBiConsumer<byte[], OutputStream> writer;
    if (call == Call.ONCE) {
      IOFunction<byte[], byte[]> compress = compressing(codec);
      writer = (input, sink) -> sink.write(compress.apply(input));
    } else {
      Object options = options(codec);
      Constructor<?> stream =
          attempt(
              () ->
                  type(format, "OutputStream")
                      .getConstructor(OutputStream.class, options.getClass()));
      writer =
          (input, sink) ->
              Codec.writeAndClose(
                  input, (OutputStream) attempt(() -> stream.newInstance(sink, options)));
    }
    Decoder decoder = reads(format) ? decoder(format, call) : codec.decoder();
    return new Level(codec.name() + " of " + name, format, codec.isSlow(), writer, decoder);
  }

  public Decoder decoder(Family format, Call call) throws IOException {
    if (call == Call.ONCE) {
      IOFunction<byte[], byte[]> decompress = decompressing(format);
      return new Decoder(
          name, null, in -> new ByteArrayInputStream(decompress.apply(in.readAllBytes())));
    }
    Constructor<?> stream =
        attempt(() -> type(format, "InputStream").getConstructor(InputStream.class));
    return new Decoder(name, null, in -> (InputStream) attempt(() -> stream.newInstance(in)));
  }

  public IOFunction<byte[], byte[]> compressing(Codec codec) throws IOException {
    Object options = options(codec);
    Method compress =
        attempt(
            () -> type(codec.family(), "").getMethod("compress", byte[].class, options.getClass()));
    return content -> (byte[]) attempt(() -> compress.invoke(null, content, options));
  }

  public IOFunction<byte[], byte[]> decompressing(Family format) throws IOException {
    Method decompress = attempt(() -> type(format, "").getMethod("decompress", byte[].class));
    return compressed -> (byte[]) attempt(() -> decompress.invoke(null, (Object) compressed));
  }

  private Object options(Codec codec) throws IOException {
    Class<?> options = type(codec.family(), "Options");
    return attempt(() -> options.getMethod("level", int.class).invoke(null, codec.level()));
  }

  private Class<?> type(Family format, String suffix) throws IOException {
    return find(format, suffix)
        .orElseThrow(() -> new IOException(name + " lacks the format " + format.format()));
  }

  private Optional<Class<?>> find(Family format, String suffix) {
    String folder = "io." + format.toString().replace('-', '.') + ".";
    try {
      return Optional.of(loader.loadClass(folder + WordUtils.capitalize(format.format()) + suffix));
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
  }

  private <T> T attempt(Callable<T> call) throws IOException {
    try {
      return call.call();
    } catch (Exception e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw new IOException(name + " failed: " + cause, e);
    }
  }
}
