package org.xerial.snappy;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** The header of snappy-java's stream format: eight magic bytes and two big-endian versions. */
public class SnappyCodec {
  private static final byte[] MAGIC = {(byte) 0x82, 'S', 'N', 'A', 'P', 'P', 'Y', 0};

  /** How many the magic bytes are. */
  public static final int MAGIC_LEN = MAGIC.length;

  /** The header's length. */
  public static final int HEADER_SIZE = MAGIC_LEN + 2 * Integer.BYTES;

  /** The first four bytes, which as a block's length would be negative. */
  public static final int MAGIC_HEADER_HEAD = ByteBuffer.wrap(MAGIC).getInt();

  /** The version that is written. */
  public static final int DEFAULT_VERSION = 1;

  /** The oldest version that can read it. */
  public static final int MINIMUM_COMPATIBLE_VERSION = 1;

  /** The header that is written. */
  public static final SnappyCodec currentHeader =
      new SnappyCodec(getMagicHeader(), DEFAULT_VERSION, MINIMUM_COMPATIBLE_VERSION);

  /** This header's first eight bytes. */
  public final byte[] magic;

  /** The writer's version. */
  public final int version;

  /** The oldest version that can read the stream. */
  public final int compatibleVersion;

  SnappyCodec(byte[] magic, int version, int compatibleVersion) {
    this.magic = magic;
    this.version = version;
    this.compatibleVersion = compatibleVersion;
  }

  /** {@return a copy of the magic bytes} */
  public static byte[] getMagicHeader() {
    return MAGIC.clone();
  }

  /** {@return the header's length} */
  public static int headerSize() {
    return HEADER_SIZE;
  }

  /** {@return whether these bytes agree with the magic ones, as far as both go} */
  public static boolean hasMagicHeaderPrefix(byte[] b) {
    int length = Math.min(b.length, MAGIC_LEN);
    return Arrays.equals(b, 0, length, MAGIC, 0, length);
  }

  /** {@return the next 16 bytes as a header, valid or not} */
  public static SnappyCodec readHeader(InputStream in) throws IOException {
    DataInputStream data = new DataInputStream(in);
    byte[] magic = new byte[MAGIC_LEN];
    data.readFully(magic);
    return new SnappyCodec(magic, data.readInt(), data.readInt());
  }

  /** {@return the length of this header, which is put at the offset} */
  public int writeHeader(byte[] dst, int dstOffset) {
    ByteBuffer.wrap(dst, dstOffset, HEADER_SIZE)
        .put(magic)
        .putInt(version)
        .putInt(compatibleVersion);
    return HEADER_SIZE;
  }

  /** {@return the length of this header, which is written} */
  public int writeHeader(OutputStream out) throws IOException {
    byte[] header = new byte[HEADER_SIZE];
    out.write(header, 0, writeHeader(header, 0));
    return HEADER_SIZE;
  }

  /** {@return whether this header has the magic bytes} */
  public boolean isValidMagicHeader() {
    return Arrays.equals(magic, MAGIC);
  }

  @Override
  public String toString() {
    return "version:" + version + ", compatible version:" + compatibleVersion;
  }
}
