/**
 * The API of zstd-jni, under its module name, on lzfa's Zstandard and with no native code.
 *
 * <p>It cannot require {@code io.lzfa}, which requires commons-compress, which requires this. So a
 * service that {@code io.lzfa} provides brings that module in, and {@code Native} then reads it.
 */
module com.github.luben.zstd_jni {
  requires static org.jspecify;

  exports com.github.luben.zstd;
  exports com.github.luben.zstd.util;

  uses java.util.zip.Checksum;
}
