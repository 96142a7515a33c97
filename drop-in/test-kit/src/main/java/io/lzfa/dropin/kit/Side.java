package io.lzfa.dropin.kit;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tests' class path in a class loader of its own, with either the drop-ins or the native jars.
 * Only the JDK's types pass between sides.
 */
public final class Side {
  private static final List<String> DROP_IN_MARKS =
      List.of("com/github/luben/zstd/Zstd.class", "org/xerial/snappy/Snappy.class");

  private static final Map<List<String>, Side> NATIVE = new ConcurrentHashMap<>();

  private final List<Path> classPath;
  private final ClassLoader loader;

  private Side(List<Path> classPath, ClassLoader loader) {
    this.classPath = classPath;
    this.loader = loader;
  }

  /** The side that the tests themselves run on. */
  public static Side dropIn() {
    return new Side(ownClassPath(), Side.class.getClassLoader());
  }

  /** The side with these jars in place of all drop-ins. A native library loads only once. */
  public static Side withNative(String... jars) {
    return NATIVE.computeIfAbsent(
        List.of(jars),
        names -> {
          List<Path> path =
              Stream.concat(
                      names.stream().map(Side::nativeJar),
                      ownClassPath().stream().filter(entry -> !isDropIn(entry)))
                  .toList();
          return new Side(path, loaderOf(path, ClassLoader.getPlatformClassLoader()));
        });
  }

  /** The side with both native libraries. */
  public static Side allNative() {
    return withNative("zstd-jni", "snappy-java");
  }

  public static Path nativeJar(String name) {
    return Path.of(Objects.requireNonNull(System.getProperty("lzfa.native.jars")), name + ".jar");
  }

  /** The jar or folder that a class came from. */
  public static Path homeOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static List<Path> ownClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }

  private static boolean isDropIn(Path entry) {
    try (URLClassLoader alone = loaderOf(List.of(entry), null)) {
      return DROP_IN_MARKS.stream().anyMatch(mark -> alone.findResource(mark) != null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URLClassLoader loaderOf(List<Path> path, @Nullable ClassLoader parent) {
    List<URL> urls = new ArrayList<>();
    try {
      for (Path entry : path) {
        urls.add(entry.toUri().toURL());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new URLClassLoader(urls.toArray(URL[]::new), parent);
  }

  public List<Path> classPath() {
    return classPath;
  }

  public Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, loader);
  }

  /**
   * Calls the one static method of this name that is not private, in this side's copy of the class.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Reflection knows no types.
  public <T> T call(Class<?> type, String name, Object... arguments) throws Exception {
    Method method =
        Stream.of(load(type.getName()).getDeclaredMethods())
            .filter(
                candidate ->
                    candidate.getName().equals(name)
                        && !Modifier.isPrivate(candidate.getModifiers()))
            .findFirst()
            .orElseThrow();
    method.setAccessible(true);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      return (T) method.invoke(null, arguments);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Exception cause) {
        throw cause;
      }
      throw e;
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
