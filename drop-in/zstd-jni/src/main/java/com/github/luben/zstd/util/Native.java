package com.github.luben.zstd.util;

import java.io.File;
import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands where zstd-jni loads its native library. There is none to load, so this cannot fail. */
@SuppressWarnings("exports") // Callers need not have JSpecify.
public enum Native {
  ;

  static {
    ClassLoader loader =
        Objects.requireNonNullElseGet(
            Native.class.getClassLoader(), ClassLoader::getSystemClassLoader);
    readTheCodec(loader);
    warnOfTheRealJar(loader);
  }

  /** Does nothing. */
  public static void assumeLoaded() {}

  /** {@return true} */
  public static boolean isLoaded() {
    return true;
  }

  /** Does nothing, except that this class's first use warns if zstd-jni is present too. */
  public static void load() {}

  /** Does the same as {@link #load()}, and leaves the folder alone. */
  public static void load(@Nullable File tempFolder) {}

  /** The module's descriptor says why it does not simply require the codec. */
  private static void readTheCodec(ClassLoader loader) {
    try {
      Native.class
          .getModule()
          .addReads(Class.forName("io.lzfa.Compressor", false, loader).getModule());
    } catch (ClassNotFoundException e) {
      throw new LinkageError("zstd-jni-over-lzfa needs the jar of io.lzfa:lzfa-codec beside it", e);
    }
  }

  private static void warnOfTheRealJar(ClassLoader loader) {
    // A class that only the real jar has, so that two copies of this jar pass.
    URL other = loader.getResource("com/github/luben/zstd/SharedDictBase.class");
    if (other != null) {
      System.getLogger(Native.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "Both zstd-jni-over-lzfa and zstd-jni are on the class path, whose order decides"
                  + " which one runs. Exclude com.github.luben:zstd-jni, or delete its jar: "
                  + other);
    }
  }
}
