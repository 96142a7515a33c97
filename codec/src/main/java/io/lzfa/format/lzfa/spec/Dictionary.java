package io.lzfa.format.lzfa.spec;

import io.lzfa.concurrent.Spares;
import java.util.zip.CRC32C;

/** A preset dictionary and the identity by which headers name it. Empty means none. */
public final class Dictionary {
  /** No dictionary. */
  public static final Dictionary NONE = new Dictionary(new byte[0]);

  /** A dictionary's length and CRC32C. */
  public record Id(int length, int crc) {
    /** Spelt out, because a record's own {@code equals} is slow to link at start-up. */
    public boolean sameAs(Id other) {
      return length == other.length && crc == other.crc;
    }

    public String describe() {
      return String.format("%s bytes, CRC32C %08x", length, crc);
    }
  }

  private final byte[] bytes;
  private final Id id;
  private final Spares<Object> spareReaders = new Spares<>();

  /** Takes a copy of {@code bytes}. */
  public Dictionary(byte[] bytes) {
    if (bytes.length > BlockLimits.MAX_WINDOW) {
      throw new IllegalArgumentException(
          "a dictionary holds at most 512 MiB, not " + bytes.length + " bytes");
    }
    this.bytes = bytes.clone();
    CRC32C crc = new CRC32C();
    crc.update(this.bytes);
    this.id = new Id(bytes.length, (int) crc.getValue());
  }

  /** The bytes themselves. Do not change them. */
  public byte[] bytes() {
    return bytes;
  }

  /** The decoders that short streams have left, which hold a copy of the bytes. */
  public Spares<Object> spareReaders() {
    return spareReaders;
  }

  public int length() {
    return bytes.length;
  }

  public Id id() {
    return id;
  }
}
