package org.xerial.snappy;

import java.net.URL;

/** Stands where snappy-java loads its native library. There is none, so no setting has effect. */
public class SnappyLoader {
  /** Ignored. */
  public static final String SNAPPY_SYSTEM_PROPERTIES_FILE = "org-xerial-snappy.properties";

  /** Ignored. */
  public static final String KEY_SNAPPY_LIB_PATH = "org.xerial.snappy.lib.path";

  /** Ignored. */
  public static final String KEY_SNAPPY_LIB_NAME = "org.xerial.snappy.lib.name";

  /** Ignored. */
  public static final String KEY_SNAPPY_PUREJAVA = "org.xerial.snappy.purejava";

  /** Ignored. */
  public static final String KEY_SNAPPY_TEMPDIR = "org.xerial.snappy.tempdir";

  /** Ignored. */
  public static final String KEY_SNAPPY_USE_SYSTEMLIB = "org.xerial.snappy.use.systemlib";

  /** Ignored. */
  public static final String KEY_SNAPPY_DISABLE_BUNDLED_LIBS =
      "org.xerial.snappy.disable.bundled.libs";

  static {
    // Only the real jar has this file, so two copies of ours pass.
    URL real = SnappyLoader.class.getResource("VERSION");
    if (real != null) {
      System.getLogger(SnappyLoader.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "Both snappy-java-over-lzfa and snappy-java are on the class path, whose order decides"
                  + " which one runs. Exclude org.xerial.snappy:snappy-java, or delete its jar: "
                  + real);
    }
  }

  /** Makes an object that has no use. */
  public SnappyLoader() {}

  /** {@return the version of snappy-java whose behaviour this jar follows} */
  public static String getVersion() {
    return "1.1.10";
  }

  /** The first call initialises the class, and so gives the warning. */
  static void load() {}
}
