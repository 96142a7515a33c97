package io.lzfa.cli;

import io.lzfa.cli.format.Compression;
import io.lzfa.cli.format.Format;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which format a compressed input has, of those that the request allows. */
final class Detection {
  private Detection() {}

  /** Null if nothing shows the input to be of one of these formats. */
  static @Nullable Format evident(Source source, List<Format> allowed) throws IOException {
    Format signed = Format.of(source.head());
    // Brotli has no signature, and can start with gzip's short one by chance.
    if (allowed.contains(Format.BROTLI)
        && (allowed.size() == 1 || (signed != Format.LZFA && named(source) == Format.BROTLI))) {
      return Format.BROTLI;
    }
    return signed != null && allowed.contains(signed) ? signed : null;
  }

  /** The format to read the input as. Refuses one that is plainly another, by name if it can. */
  static Format of(Source source, Request request) throws IOException {
    List<Format> allowed = request.formats().isEmpty() ? Format.ALL : request.formats();
    Format evident = evident(source, allowed);
    if (evident != null) {
      return evident;
    }
    if (request.formats().contains(Format.BROTLI) && Format.of(source.head()) == null) {
      return Format.BROTLI;
    }
    Format named = named(source);
    Format expected = named != null && allowed.contains(named) ? named : allowed.get(0);
    refuseUnless(expected, source, "");
    return expected;
  }

  /** For an option that only lzfa files have a use for. */
  static void requireLzfa(Source source, Option option) throws IOException {
    refuseUnless(Format.LZFA, source, ", which " + option.title() + " needs");
  }

  private static void refuseUnless(Format expected, Source source, String why) throws IOException {
    byte[] head = source.head();
    Format signed = Format.of(head);
    // With fewer bytes it may be a file cut short, which is for the reader to say.
    if (signed == expected || head.length < Source.HEAD_SIZE) {
      return;
    }
    Compression other = Compression.bySignature(head, head.length);
    String advice =
        other == null ? "" : signed != null ? ": it is " + other.kind() : ": " + other.advice();
    throw new Refusal("not " + expected.kind() + why + advice);
  }

  private static @Nullable Format named(Source source) {
    Path path = source.path();
    return path == null ? null : Suffixes.formatOf(path);
  }
}
