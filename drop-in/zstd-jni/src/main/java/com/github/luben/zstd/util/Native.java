package com.github.luben.zstd.util;

import java.io.File;
import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stands where zstd-jni loads its native library. There is none to load, so this cannot fail. */
public enum Native {
  ;

  static {
    warnOfAnotherCopy();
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

  private static void warnOfAnotherCopy() {
    ClassLoader loader =
        Objects.requireNonNullElseGet(
            Native.class.getClassLoader(), ClassLoader::getSystemClassLoader);
    // A class that only the real jar has, so that two copies of this jar pass.
    URL other =
        loader.getResource(
            Native.class
                .getPackageName()
                .replace('.', '/')
                .replace("/util", "/SharedDictBase.class"));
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
