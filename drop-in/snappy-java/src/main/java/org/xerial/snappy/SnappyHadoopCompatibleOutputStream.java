package org.xerial.snappy;

import java.io.OutputStream;

/** Writes Hadoop's format: no header, and before each block also the length of its content. */
public class SnappyHadoopCompatibleOutputStream extends SnappyOutputStream {
  /** Makes a stream with blocks of 32 KiB. */
  public SnappyHadoopCompatibleOutputStream(OutputStream out) {
    super(out);
  }

  /** Makes a stream with blocks of this size. */
  public SnappyHadoopCompatibleOutputStream(OutputStream out, int blockSize) {
    super(out, blockSize);
  }

  @Override
  protected int writeHeader() {
    return 0;
  }

  @Override
  protected void writeBlockPreemble() {
    writeCurrentDataSize();
  }

  @Override
  protected int blockHeaderSize() {
    return 2 * Integer.BYTES;
  }
}
