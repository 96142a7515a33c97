package io.lzfa.cli.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats that the commands write and read. */
public enum FileFormat {
  LZFA("lzfa", Compression.LZFA, ".lzfa", ".tlzfa"),
  GZIP("gzip", Compression.GZIP, ".gz", ".tgz"),
  ZSTD("zstd", Compression.ZSTD, ".zst", ".tzst"),
  BROTLI("brotli", Compression.BROTLI, ".br"),
  SNAPPY("snappy", Compression.SNAPPY, ".sz");

  public static final List<FileFormat> ALL = List.of(values());

  private final String id;
  private final Compression compression;

  @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable.
  private final List<String> suffixes;

  FileFormat(String id, Compression compression, String... suffixes) {
    this.id = id;
    this.compression = compression;
    this.suffixes = List.of(suffixes);
  }

  /** Reads a list such as {@code gzip,br}. A format's suffix also names it. */
  public static List<FileFormat> parseList(String names) {
    List<FileFormat> formats = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      FileFormat format = named(name.strip().toLowerCase(Locale.ROOT));
      if (format == null) {
        throw new IllegalArgumentException(
            "'" + name + "' is not lzfa, gzip, zstd, brotli or snappy");
      }
      if (!formats.contains(format)) {
        formats.add(format);
      }
    }
    return formats;
  }

  private static @Nullable FileFormat named(String name) {
    for (FileFormat format : values()) {
      if (format.id.equals(name) || format.suffix().equals("." + name)) {
        return format;
      }
    }
    return null;
  }

  /** The format whose signature starts these bytes. Brotli has none. */
  public static @Nullable FileFormat of(byte[] head) {
    return of(Compression.bySignature(head, head.length));
  }

  /** Null for one that the command does not write. */
  public static @Nullable FileFormat of(@Nullable Compression compression) {
    for (FileFormat format : ALL) {
      if (format.compression == compression) {
        return format;
      }
    }
    return null;
  }

  /** The formats that were named, or else the default one. */
  public static List<FileFormat> orLzfa(List<FileFormat> named) {
    return named.isEmpty() ? List.of(LZFA) : named;
  }

  /** The name that {@code --format} takes. */
  public String id() {
    return id;
  }

  public Compression compression() {
    return compression;
  }

  /** Such as {@code "a gzip file"}. */
  public String kind() {
    return compression.kind();
  }

  /** The suffix that the command writes. */
  public String suffix() {
    return suffixes.get(0);
  }

  /** That suffix and, if one is usual, the one that stands for it and {@code .tar} together. */
  public List<String> suffixes() {
    return suffixes;
  }
}
