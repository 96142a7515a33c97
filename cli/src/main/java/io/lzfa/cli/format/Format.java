package io.lzfa.cli.format;

import io.lzfa.Lzfa;
import io.lzfa.zstd.Zstd;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats that the commands write and read. */
public enum Format {
  LZFA("lzfa", "an lzfa", ".lzfa", ".tlzfa"),
  GZIP("gzip", "a gzip", ".gz", ".tgz"),
  ZSTD("zstd", "a zstd", ".zst", ".tzst"),
  BROTLI("brotli", "a Brotli", ".br", null);

  private final String id;
  private final String kind;
  private final String suffix;
  private final @Nullable String tarSuffix;

  Format(String id, String kind, String suffix, @Nullable String tarSuffix) {
    this.id = id;
    this.kind = kind;
    this.suffix = suffix;
    this.tarSuffix = tarSuffix;
  }

  /** Reads a list such as {@code gzip,br}. A format's suffix also names it. */
  public static List<Format> parseList(String names) {
    List<Format> formats = new ArrayList<>();
    for (String name : names.split(",", -1)) {
      Format format = named(name.strip().toLowerCase(Locale.ROOT));
      if (format == null) {
        throw new IllegalArgumentException("'" + name + "' is not lzfa, gzip, zstd or brotli");
      }
      if (!formats.contains(format)) {
        formats.add(format);
      }
    }
    return formats;
  }

  private static @Nullable Format named(String name) {
    for (Format format : values()) {
      if (format.id.equals(name) || format.suffix.equals("." + name)) {
        return format;
      }
    }
    return null;
  }

  /** The format whose signature starts these bytes. Brotli has none. */
  public static @Nullable Format of(byte[] head) {
    if (Lzfa.matches(head, head.length)) {
      return LZFA;
    } else if (GzipReader.matches(head)) {
      return GZIP;
    }
    return Zstd.matches(head, head.length) ? ZSTD : null;
  }

  /** The name that {@code --format} takes. */
  public String id() {
    return id;
  }

  /** Such as {@code "a gzip file"}. */
  public String kind() {
    return kind + " file";
  }

  public String suffix() {
    return suffix;
  }

  /** The suffix that stands for {@code .tar} and this format's own together, if one is usual. */
  public @Nullable String tarSuffix() {
    return tarSuffix;
  }
}
