package io.lzfa.cli;

import io.lzfa.Lzfa;
import io.lzfa.cli.io.Refusal;
import io.lzfa.cli.io.Source;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Other compressors' files, known by their first bytes. */
public enum ForeignFormat {
  GZIP("a gzip", "gzip -d", "1f8b"),
  XZ("an xz", "xz -d", "fd377a585a00"),
  ZSTD("a zstd", "zstd -d", "28b52ffd"),
  ZIP("a zip", "unzip", "504b0304", "504b0506", "504b0708"),
  BZIP2("a bzip2", "bzip2 -d", "425a683[1-9]3141", "425a683[1-9]1772"),
  LZ4("an lz4", "lz4 -d", "04224d18"),
  LZIP("an lzip", "lzip -d", "4c5a49500[01]"),
  SEVEN_ZIP("a 7z", "7z x", "377abcaf271c");

  private final String advice;

  /** Expressions in hexadecimal, long enough that no likely text starts so. */
  @SuppressWarnings("ImmutableEnumChecker") // Private, and never written.
  private final String[] signatures;

  ForeignFormat(String kind, String command, String... signatures) {
    this.advice = "it is " + kind + " file, which '" + command + "' reads";
    this.signatures = signatures;
  }

  /** Refuses a file whose first bytes show that it is not lzfa, by name if we know its kind. */
  static void refuse(byte[] head) throws Refusal {
    // With fewer bytes it may be an lzfa file cut short, which is for the library to say.
    if (head.length < Source.HEAD_SIZE || Lzfa.matches(head, head.length)) {
      return;
    }
    String advice = adviceFor(head);
    throw new Refusal("not an lzfa file" + (advice == null ? "" : ": " + advice));
  }

  /** What to tell the user about a file that starts with these bytes, if it is of a known kind. */
  public static @Nullable String adviceFor(byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    for (ForeignFormat format : values()) {
      for (String signature : format.signatures) {
        if (hex.matches(signature + ".*")) {
          return format.advice;
        }
      }
    }
    return null;
  }
}
