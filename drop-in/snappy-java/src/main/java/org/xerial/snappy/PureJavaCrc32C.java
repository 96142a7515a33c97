package org.xerial.snappy;

import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** The CRC-32C of the framed format, as the JDK computes it. */
public class PureJavaCrc32C implements Checksum {
  private final CRC32C crc = new CRC32C();

  /** Makes a checksum of no bytes. */
  public PureJavaCrc32C() {}

  /** {@return the checksum's 32 bits} */
  public int getIntegerValue() {
    return (int) crc.getValue();
  }

  @Override
  public long getValue() {
    return crc.getValue();
  }

  @Override
  public void reset() {
    crc.reset();
  }

  @Override
  public void update(byte[] b, int off, int len) {
    crc.update(b, off, len);
  }

  @Override
  public final void update(int b) {
    crc.update(b);
  }
}
