package io.lzfa.detect;

import io.lzfa.LzfaException;
import io.lzfa.LzfaInputStream;
import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliInputStream;
import io.lzfa.brotli.BrotliReadOptions;
import io.lzfa.gzip.GzipInputStream;
import io.lzfa.gzip.GzipOptions.Wrapper;
import io.lzfa.snappy.SnappyInputStream;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;

/** The formats of streams that this library reads. Later releases may add more. */
public enum CompressedFormat {
  /** Our own, as in {@code .lzfa} files. */
  LZFA("ecfae6e1"),
  /** Zstandard, which may start with a skippable frame, as {@code pzstd}'s files do. */
  ZSTD("28b52ffd", CompressedFormat.SKIPPABLE),
  /** RFC 1952. */
  GZIP("1f8b"),
  /** RFC 1950. Text can start as it does, so it has to be expected. */
  ZLIB,
  /** It has no signature, so it has to be expected. */
  BROTLI,
  /** A stream in the standard framing or in snappy-java's; Hadoop's if the options name it. */
  SNAPPY("ff060000734e61507059", "82534e4150505900");

  /** So many of an input's first bytes are all that detection looks at. */
  public static final int HEAD_LENGTH = 512;

  private static final String SKIPPABLE = "5.2a4d18";
  private static final int SKIPPABLE_HEADER = 8;

  /** Hexadecimal, with a dot for any digit. */
  @SuppressWarnings("ImmutableEnumChecker") // Never changed.
  private final String[] signatures;

  CompressedFormat(String... signatures) {
    this.signatures = signatures;
  }

  /**
   * {@return the format whose signature these bytes start with}
   *
   * @param head the first bytes of some input
   * @param length how many of them there are
   */
  public static Optional<CompressedFormat> detect(byte[] head, int length) {
    Objects.checkFromIndexSize(0, length, head.length);
    for (CompressedFormat format : values()) {
      for (String signature : format.signatures) {
        if (2 * length >= signature.length() && agree(signature, head, length)) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * {@return the format whose signature these bytes start with, or else the expected one} A Brotli
   * stream can start like gzip, or like a skippable Zstandard frame. So where Brotli is expected, a
   * signature counts only if the bytes fail to decode as Brotli, or a second one follows.
   *
   * @param head the first {@link #HEAD_LENGTH} bytes of some input, or all of a shorter one
   * @param length how many of them there are
   * @param expected what a file's name, an HTTP header or the user says
   */
  public static CompressedFormat detect(byte[] head, int length, CompressedFormat expected) {
    CompressedFormat signed = detect(head, length).orElse(Objects.requireNonNull(expected));
    boolean inDoubt = signed != expected && expected == BROTLI && !skipsToZstd(head, length);
    return inDoubt && mayBeBrotli(head, length) ? BROTLI : signed;
  }

  /** Whether the bytes start with a short skippable frame, and Zstandard's signature follows it. */
  private static boolean skipsToZstd(byte[] head, int length) {
    if (length < SKIPPABLE_HEADER || !agree(SKIPPABLE, head, length)) {
      return false;
    }
    int size = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).getInt(Integer.BYTES);
    long next = Math.min(length, SKIPPABLE_HEADER + Integer.toUnsignedLong(size));
    byte[] rest =
        Arrays.copyOfRange(head, (int) next, (int) Math.min(length, next + Integer.BYTES));
    return Zstd.matches(rest, rest.length);
  }

  /** Whether some signature starts with these bytes, or they with it. */
  static boolean mayBeSigned(byte[] head, int length) {
    for (CompressedFormat format : values()) {
      for (String signature : format.signatures) {
        if (agree(signature, head, length)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean agree(String signature, byte[] head, int length) {
    for (int i = 0; i < Math.min(signature.length(), 2L * length); i++) {
      int digit = head[i / 2] >> (i % 2 == 0 ? 4 : 0) & 15;
      if (signature.charAt(i) != '.' && Character.digit(signature.charAt(i), 16) != digit) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayBeBrotli(byte[] head, int length) {
    ByteBuffer in = ByteBuffer.wrap(head, 0, Math.min(length, HEAD_LENGTH));
    ByteBuffer room = ByteBuffer.allocate(16 * HEAD_LENGTH);
    try {
      return !Brotli.decoder(BrotliReadOptions.defaults()).decode(in, room) || !in.hasRemaining();
    } catch (LzfaException e) {
      return false;
    }
  }

  /**
   * {@return the content of a source in this format} Nothing is read yet. Closing it closes the
   * source.
   *
   * @param in the compressed bytes; it need not be buffered
   * @param options holds this format's read options
   */
  public InputStream open(InputStream in, DetectOptions options) {
    return switch (this) {
      case LZFA -> new LzfaInputStream(in, options.lzfa());
      case ZSTD -> new ZstdInputStream(in, options.zstd());
      case GZIP -> new GzipInputStream(in, options.gzip().withWrapper(Wrapper.GZIP));
      case ZLIB -> new GzipInputStream(in, options.gzip().withWrapper(Wrapper.ZLIB));
      case BROTLI -> new BrotliInputStream(in, options.brotli());
      case SNAPPY -> new SnappyInputStream(in, options.snappy());
    };
  }
}
