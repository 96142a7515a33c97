package io.lzfa.bench.targets;

import io.lzfa.bench.measure.Decoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** An earlier release of the library, loaded beside this one. */
final class Baseline {
  static final String ABSENCE = "No --baseline was given, so release 1.0.0 is left out.";

  private final Method level;
  private final Method compress;
  private final Method decompress;

  Baseline(Path jar) throws IOException {
    URL[] path = {jar.toUri().toURL()};
    ClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader());
    try {
      Class<?> lzfa = loader.loadClass("io.lzfa.Lzfa");
      Class<?> options = loader.loadClass("io.lzfa.LzfaOptions");
      level = options.getMethod("level", int.class);
      compress = lzfa.getMethod("compress", byte[].class, options);
      decompress = lzfa.getMethod("decompress", byte[].class);
    } catch (ReflectiveOperationException e) {
      throw new IOException(jar + ": not the lzfa library", e);
    }
  }

  byte[] compress(byte[] content, int number) throws IOException {
    return (byte[]) call(compress, content, call(level, number));
  }

  byte[] decompress(byte[] compressed) throws IOException {
    return (byte[]) call(decompress, (Object) compressed);
  }

  Decoder decoder() {
    return new Decoder(
        "the baseline", null, in -> new ByteArrayInputStream(decompress(in.readAllBytes())));
  }

  private static Object call(Method method, Object... arguments) throws IOException {
    try {
      return method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      throw new IOException("the baseline failed: " + e.getCause(), e);
    } catch (IllegalAccessException e) {
      throw new IOException("the baseline hides " + method.getName(), e);
    }
  }
}
