package io.lzfa.bytes;

import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Lets a module bring this one into the module graph by {@code uses Checksum}, where {@code
 * requires} would close a cycle: we require commons-compress, which requires zstd-jni's module
 * name, which our drop-in bears.
 */
public final class ModuleAnchor {
  private ModuleAnchor() {}

  /** {@return the JDK's own checksum, so that whoever else loads the service comes to no harm} */
  public static Checksum provider() {
    return new CRC32C();
  }
}
