package io.lzfa.format.zstd.spec;

/**
 * The skippable frame that ends a seekable file.
 *
 * <pre>
 * skippable magic, size | for each frame: its size, its content's, perhaps a checksum
 *                       | frames, descriptor, magic
 * </pre>
 */
public final class SeekTableLayout {
  public static final int SKIPPABLE_MAGIC = 0x184D_2A5E;
  public static final int SEEKABLE_MAGIC = 0x8F92_EAB1;
  public static final int HEADER_BYTES = 8;

  /** Without the checksum. */
  public static final int ENTRY_BYTES = 8;

  public static final int FOOTER_BYTES = 9;

  // The bits of the descriptor.
  public static final int HAS_CHECKSUMS = 0x80;
  public static final int RESERVED_BITS = 0x7C;

  private SeekTableLayout() {}
}
