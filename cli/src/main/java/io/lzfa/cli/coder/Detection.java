package io.lzfa.cli.coder;

import io.lzfa.cli.format.Compression;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Source;
import io.lzfa.cli.request.Option;
import io.lzfa.cli.request.Request;
import io.lzfa.cli.request.Suffixes;
import io.lzfa.detect.CompressedFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which format a compressed input has, of those that the request allows. */
public final class Detection {
  private Detection() {}

  /** Null if nothing shows the input to be of one of these formats. */
  static @Nullable FileFormat evident(Source source, List<FileFormat> allowed) throws IOException {
    byte[] head = source.head();
    if (allowed.contains(FileFormat.SNAPPY)
        && Compression.isHadoops(source.name(), head, head.length)) {
      return FileFormat.SNAPPY;
    }
    FileFormat signed = FileFormat.of(head);
    if (allowed.contains(FileFormat.BROTLI)) {
      // Brotli has no signature, and can start with another format's by chance.
      boolean expected =
          named(source) == FileFormat.BROTLI || (signed != null && !allowed.equals(FileFormat.ALL));
      if (allowed.size() == 1 || (expected && (signed == null || decodesAsBrotli(source)))) {
        return FileFormat.BROTLI;
      }
    }
    return signed != null && allowed.contains(signed) ? signed : null;
  }

  private static boolean decodesAsBrotli(Source source) throws IOException {
    byte[] head = source.head(CompressedFormat.HEAD_LENGTH);
    return Compression.isBrotliAfterAll(head, head.length);
  }

  /** The format to read the input as. Refuses one that is plainly another, by name if it can. */
  public static FileFormat of(Source source, Request request) throws IOException {
    List<FileFormat> allowed = request.formats().isEmpty() ? FileFormat.ALL : request.formats();
    FileFormat evident = evident(source, allowed);
    if (evident != null) {
      return evident;
    }
    if (request.formats().contains(FileFormat.BROTLI) && FileFormat.of(source.head()) == null) {
      return FileFormat.BROTLI;
    }
    FileFormat named = named(source);
    FileFormat expected = named != null && allowed.contains(named) ? named : allowed.get(0);
    refuseUnless(expected, source, "");
    return expected;
  }

  /** For an option that only lzfa files have a use for. */
  static void requireLzfa(Source source, Option option) throws IOException {
    refuseUnless(FileFormat.LZFA, source, ", which " + option.title() + " needs");
  }

  private static void refuseUnless(FileFormat expected, Source source, String why)
      throws IOException {
    byte[] head = source.head();
    FileFormat signed = FileFormat.of(head);
    // With fewer bytes it may be a file cut short, which is for the reader to say.
    if (signed == expected
        || head.length < Source.HEAD_SIZE
        || (expected.compression().mayBeHadoops(head[0]) && named(source) != expected)) {
      return;
    }
    Compression other = Compression.bySignature(head, head.length);
    String advice =
        other == null ? "" : signed != null ? ": it is " + other.kind() : ": " + other.advice();
    throw new Refusal("not " + expected.kind() + why + advice);
  }

  private static @Nullable FileFormat named(Source source) {
    Path path = source.path();
    return path == null ? null : Suffixes.formatOf(path);
  }
}
