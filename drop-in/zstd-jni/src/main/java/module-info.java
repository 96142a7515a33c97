/** The API of zstd-jni, under its module name, on lzfa's Zstandard and with no native code. */
module com.github.luben.zstd_jni {
  requires io.lzfa;
  requires static org.jspecify;

  exports com.github.luben.zstd;
  exports com.github.luben.zstd.util;
}
