/**
 * The lzfa codec. The exported packages are its API; the others may change in any release, though
 * the class path does not hide them. Only {@code io.lzfa.compress} needs commons-compress.
 *
 * <p>The shim's provider is registered for the class path alone: a {@code provides} clause would
 * keep this module from starting where commons-compress is absent.
 */
module io.lzfa {
  requires static org.apache.commons.compress;
  requires static org.jspecify;

  exports io.lzfa;
  exports io.lzfa.brotli;
  exports io.lzfa.compress;
  exports io.lzfa.detect;
  exports io.lzfa.gzip;
  exports io.lzfa.index;
  exports io.lzfa.snappy;
  exports io.lzfa.zstd;

  provides java.util.zip.Checksum with
      io.lzfa.bytes.ModuleAnchor;
}
