package io.lzfa.format.deflate.spec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** What stands before and after the Deflate blocks. */
public enum Envelope {
  /** One member of RFC 1952, which names no system, so that it is the same anywhere. */
  GZIP,
  /** RFC 1950, with a 32 KiB window and no dictionary. */
  ZLIB,
  /** Nothing. */
  RAW;

  private static final byte DEFLATE = 8;
  private static final byte HAS_NAME = 8;
  private static final byte UNKNOWN_SYSTEM = (byte) 255;
  private static final int ZLIB_WINDOW_AND_METHOD = 0x70 | DEFLATE;
  private static final int ZLIB_DIVISOR = 31;

  /** The bytes of the header and the trailer. */
  public int length(FileLabel label) {
    return header(1, label).length + trailer(0, 0).length;
  }

  public byte[] header(int level, FileLabel label) {
    return switch (this) {
      case GZIP -> {
        byte effort = (byte) (level == 1 ? 4 : level == 9 ? 2 : 0);
        byte[] name = (label.name().isEmpty() ? "" : label.name() + '\0').getBytes(ISO_8859_1);
        yield ByteBuffer.allocate(10 + name.length)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(new byte[] {0x1F, (byte) 0x8B, DEFLATE, name.length > 0 ? HAS_NAME : 0})
            .putInt((int) label.time())
            .put(effort)
            .put(UNKNOWN_SYSTEM)
            .put(name)
            .array();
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
