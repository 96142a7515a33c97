package io.lzfa.format.snappy.spec;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** What stands around the raw blocks of a stream. None has a mark for its end. */
public enum Envelope {
  /**
   * Before each block a kind, a length of 3 bytes and a checksum of the content, low byte first.
   */
  STANDARD("ff060000734e61507059", 10),
  /** Two version numbers end the header. Before each block its length, in 4 bytes, high first. */
  SNAPPY_JAVA("82534e41505059000000000100000001", 8),
  /** Groups that start with their content's length. In them, blocks as in snappy-java's. */
  HADOOP("", 0);

  /** The kinds of the standard framing. Those from {@code FIRST_SKIPPABLE} hold no content. */
  public static final int COMPRESSED = 0;

  public static final int STORED = 1;
  public static final int FIRST_SKIPPABLE = 0x80;

  /** The most content of a block in the standard framing. */
  public static final int MAX_STANDARD_BLOCK = 1 << 16;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed.
  private final byte[] header;

  private final int signatureLength;

  Envelope(String header, int signatureLength) {
    this.header = HexFormat.of().parseHex(header);
    this.signatureLength = signatureLength;
  }

  /** What a stream starts with, and so may stand between the blocks of streams that were joined. */
  public byte[] header() {
    return header.clone();
  }

  public int headerLength() {
    return header.length;
  }

  /** Whether the first so many bytes hold all of the signature. */
  public boolean starts(byte[] bytes, int length) {
    return length >= signatureLength && mayStart(bytes, 0, length);
  }

  /** Whether these bytes agree with the signature, as far as both go. */
  public boolean mayStart(byte[] bytes, int from, int to) {
    int length = Math.min(to - from, signatureLength);
    return Arrays.equals(bytes, from, from + length, header, 0, length);
  }

  /** The standard framing's masked checksum. */
  public static int checksum(CRC32C crc, byte[] content, int from, int length) {
    crc.reset();
    crc.update(content, from, length);
    return Integer.rotateRight((int) crc.getValue(), 15) + 0xA282_EAD8;
  }
}
