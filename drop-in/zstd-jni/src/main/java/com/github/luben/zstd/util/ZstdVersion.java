package com.github.luben.zstd.util;

/** The release of zstd-jni whose behaviour this jar follows. */
public class ZstdVersion {
  /** That release's number. */
  public static final String VERSION = "1.6.0-1";

  /** Makes an object that has no use. */
  public ZstdVersion() {}
}
