package io.lzfa.format.deflate.spec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** What stands before and after the Deflate blocks. */
public enum Envelope {
  /** One member of RFC 1952, with no name, time or system, so that it is the same anywhere. */
  GZIP,
  /** RFC 1950, with a 32 KiB window and no dictionary. */
  ZLIB,
  /** Nothing. */
  RAW;

  private static final byte DEFLATE = 8;
  private static final byte UNKNOWN_SYSTEM = (byte) 255;
  private static final int ZLIB_WINDOW_AND_METHOD = 0x70 | DEFLATE;
  private static final int ZLIB_DIVISOR = 31;

  /** The bytes of the header and the trailer. */
  public int length() {
    return header(1).length + trailer(0, 0).length;
  }

  public byte[] header(int level) {
    return switch (this) {
      case GZIP -> {
        byte effort = (byte) (level == 1 ? 4 : level == 9 ? 2 : 0);
        yield new byte[] {0x1F, (byte) 0x8B, DEFLATE, 0, 0, 0, 0, 0, effort, UNKNOWN_SYSTEM};
      }
      case ZLIB -> {
        int effort = level == 1 ? 0 : level < 6 ? 1 : level == 6 ? 2 : 3;
        int header = ZLIB_WINDOW_AND_METHOD << 8 | effort << 6;
        header += Math.floorMod(-header, ZLIB_DIVISOR);
        yield new byte[] {(byte) (header >>> 8), (byte) header};
      }
      case RAW -> new byte[0];
    };
  }

  public @Nullable Checksum newChecksum() {
    return switch (this) {
      case GZIP -> new CRC32();
      case ZLIB -> new Adler32();
      case RAW -> null;
    };
  }

  /** gzip keeps the content's length modulo 2<sup>32</sup>. */
  public byte[] trailer(int check, long length) {
    return switch (this) {
      case GZIP ->
          ByteBuffer.allocate(8)
              .order(ByteOrder.LITTLE_ENDIAN)
              .putInt(check)
              .putInt((int) length)
              .array();
      case ZLIB -> ByteBuffer.allocate(4).putInt(check).array();
      case RAW -> new byte[0];
    };
  }
}
