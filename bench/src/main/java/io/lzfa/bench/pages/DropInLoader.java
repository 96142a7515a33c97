package io.lzfa.bench.pages;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import org.jspecify.annotations.Nullable;

/**
 * Loads a program a second time, linked to our drop-in instead of the native library. The two have
 * the same class names, so the build keeps the drop-in's classes in a folder of resources. Nothing
 * of the native library can be reached from here, not even what the drop-in lacks.
 */
public final class DropInLoader extends URLClassLoader {
  private final String packagePrefix;
  private final String program;

  private DropInLoader(URL folder, String packagePrefix, String program) {
    super(new URL[] {folder}, DropInLoader.class.getClassLoader());
    this.packagePrefix = packagePrefix;
    this.program = program;
  }

  public static Program zstdJni() throws IOException {
    return load("zstd-jni", "com.github.luben.zstd.", ZstdJniProgram.class);
  }

  public static Program snappyJava() throws IOException {
    return load("snappy-java", "org.xerial.snappy.", SnappyJavaProgram.class);
  }

  private static Program load(String library, String packagePrefix, Class<? extends Program> type)
      throws IOException {
    URL folder = DropInLoader.class.getResource("/drop-in/" + library + "/");
    if (folder == null) {
      throw new IOException("the drop-in for " + library + " is missing; run mvn clean package");
    }
    try {
      ClassLoader loader = new DropInLoader(folder, packagePrefix, type.getName());
      return (Program) loader.loadClass(type.getName()).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IOException("cannot load the drop-in for " + library + ": " + e, e);
    }
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    if (name.startsWith(packagePrefix)) {
      return findClass(name);
    }
    if (!name.startsWith(program)) {
      return super.loadClass(name, resolve);
    }
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    return findResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return findResources(name);
  }
}
