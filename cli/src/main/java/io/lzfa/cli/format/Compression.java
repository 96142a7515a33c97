package io.lzfa.cli.format;

import io.lzfa.detect.CompressedFormat;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Every compressed format that the commands can tell, whether or not they read it, and how each is
 * known. The library tells its own formats, whose signatures serve here to tell a damaged one. No
 * signature is so short that a likely text starts with it.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are never changed.
public enum Compression {
  LZFA("an lzfa", "lzfa -d", ".lzfa .tlzfa", "ecfae6e1"),
  GZIP("a gzip", "gzip -d", ".gz .gzip .tgz", "1f8b"),
  ZSTD("a zstd", "zstd -d", ".zst .zstd .tzst", "28b52ffd 5.2a4d18"),
  BROTLI("a Brotli", "brotli -d", ".br .brotli", ""),
  ZLIB("a zlib", "pigz -d", ".zz .zlib .deflate", ""),
  XZ("an xz", "xz -d", ".xz .txz", "fd377a585a00"),
  // It has no magic number. These are the usual settings, with a size unknown or below 1 TiB.
  LZMA("an lzma", "xz -d", ".lzma", "5d........ffffffffffffffff00 5d..................00000000"),
  BZIP2("a bzip2", "bzip2 -d", ".bz2 .tbz2", "425a683.3141 425a683.1772"),
  ZIP("a zip", "unzip", "", "504b0304 504b0506 504b0708"),
  LZ4("an lz4", "lz4 -d", "", "04224d18 02214c18"),
  LZIP("an lzip", "lzip -d", "", "4c5a495000 4c5a495001"),
  SEVEN_ZIP("a 7z", "7z x", "", "377abcaf271c"),
  COMPRESS("a compress or pack", "gzip -d", "", "1f9d9. 1f9d8. 1f1e00"),
  LZOP("an lzop", "lzop -d", "", "894c5a4f000d"),
  RAR("a rar", "unrar x", "", "526172211a07"),
  // The framing format's signature, and snappy-java's.
  SNAPPY("a Snappy", "snzip -d", ".sz .snappy", "ff060000734e 82534e415050");

  /** Enough bytes for every signature. */
  public static final int SIGNATURE_LENGTH = 14;

  /** With fewer bytes, too many other files are one byte away from a signature. */
  private static final int DAMAGE_PROOF_LENGTH = 4;

  private static final int MIN_LZMA_WINDOW = 4096;

  private final String kind;
  private final String command;
  private final List<String> suffixes;
  private final List<Signature> signatures = new ArrayList<>();

  Compression(String kind, String command, String suffixes, String signatures) {
    this.kind = kind;
    this.command = command;
    this.suffixes = words(suffixes);
    for (String digits : words(signatures)) {
      this.signatures.add(new Signature(digits));
    }
  }

  private static List<String> words(String list) {
    return list.isEmpty() ? List.of() : List.of(list.split(" "));
  }

  /** The format whose signature the first {@code length} bytes hold. */
  public static @Nullable Compression bySignature(byte[] head, int length) {
    CompressedFormat own = CompressedFormat.detect(head, length).orElse(null);
    if (own != null) {
      return valueOf(own.name());
    }
    for (Compression format : values()) {
      for (Signature signature : format.signatures) {
        if (signature.starts(head, length) && (format != LZMA || hasLzmaWindow(head))) {
          return format;
        }
      }
    }
    return null;
  }

  /** Whether an input that is said to be Brotli is so, although it may start with a signature. */
  public static boolean isBrotliAfterAll(byte[] head, int length) {
    return CompressedFormat.detect(head, length, CompressedFormat.BROTLI)
        == CompressedFormat.BROTLI;
  }

  /** Hadoop's Snappy has no signature, but starts with the high byte of a block's length. */
  public boolean mayBeHadoops(int firstByte) {
    return this == SNAPPY && firstByte == 0;
  }

  /** Whether the name says so too. A .sz file is framed, so zeros at its start are damage. */
  public static boolean isHadoops(String name, byte[] head, int length) {
    return length > 0
        && SNAPPY.mayBeHadoops(head[0])
        && name.toLowerCase(Locale.ROOT).endsWith(".snappy");
  }

  /** Null for a format that the library does not read. */
  @Nullable CompressedFormat inLibrary() {
    for (CompressedFormat own : CompressedFormat.values()) {
      if (own.name().equals(name())) {
        return own;
      }
    }
    return null;
  }

  /** Whether lzfagrep reads it. */
  public boolean isReadable() {
    return inLibrary() != null || this == XZ || this == LZMA || this == BZIP2;
  }

  /** Encoders write a window of 2^n or 3 * 2^n bytes. */
  private static boolean hasLzmaWindow(byte[] head) {
    int window = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(1);
    return window >= MIN_LZMA_WINDOW && window >> Integer.numberOfTrailingZeros(window) <= 3;
  }

  /** A signature that is cut short, or wrong in one byte. The decoder will say which. */
  public static @Nullable Compression byDamagedSignature(byte[] head, int length) {
    for (Compression format : List.of(LZFA, GZIP, ZSTD, XZ, BZIP2, SNAPPY)) {
      Signature signature = format.signatures.get(0);
      boolean mayDiffer = length >= signature.length() && signature.length() >= DAMAGE_PROOF_LENGTH;
      if (signature.differences(head, length) <= (mayDiffer ? 1 : 0)) {
        return format;
      }
    }
    return null;
  }

  /** Only the formats that we read have suffixes here. */
  public static @Nullable Compression bySuffix(String name) {
    for (Compression format : values()) {
      if (format.innerName(name).length() < name.length()) {
        return format;
      }
    }
    return null;
  }

  /** Whether more bytes could still make one of this format's signatures of these. */
  public boolean mayStartWith(byte[] head, int length) {
    for (Signature signature : signatures) {
      if (signature.differences(head, length) == 0) {
        return true;
      }
    }
    return false;
  }

  /** The name without this format's suffix, which may be in either case. */
  public String innerName(String name) {
    for (String suffix : suffixes) {
      int stem = name.length() - suffix.length();
      if (name.regionMatches(true, stem, suffix, 0, suffix.length())) {
        return name.substring(0, stem);
      }
    }
    return name;
  }

  /** Such as {@code "a gzip file"}. */
  public String kind() {
    return kind + " file";
  }

  /** What to tell a user whose command cannot read this format. */
  public String advice() {
    return "it is " + kind() + ", which '" + command + "' reads";
  }
}
