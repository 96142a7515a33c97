package io.lzfa.cli.grep.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.cli.format.Compression;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.io.BulkInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The first bytes of a stream, read to tell what it holds. */
final class Head {
  /** So many compressed bytes all but surely hold a control character. */
  private static final int TELLING_LENGTH = 256;

  /** With a window of 256 KiB or more, an empty Brotli stream is one of these bytes. */
  private static final String EMPTY_BROTLI = "3579;=?";

  private final InputStream rest;
  private final byte[] bytes = new byte[Contents.READ_SIZE];
  private int length;
  private boolean whole;

  /** On a slow pipe, a first line that starts no signature is enough. */
  Head(InputStream source, byte lineEnd) throws IOException {
    rest = source;
    while (length < Compression.SIGNATURE_LENGTH && !whole && !isLine(lineEnd)) {
      int count = source.read(bytes, length, bytes.length - length);
      whole = count < 0;
      length += Math.max(count, 0);
    }
  }

  private boolean isLine(byte lineEnd) {
    for (Compression format : Compression.values()) {
      if (format.mayStartWith(bytes, length)) {
        return false;
      }
    }
    return indexOf(lineEnd) >= 0;
  }

  int length() {
    return length;
  }

  /** Only the first {@link #length} count. */
  byte[] bytes() {
    return bytes;
  }

  int at(int index) {
    return bytes[index] & 0xFF;
  }

  /** Negative if the head does not hold the value. */
  int indexOf(int value) {
    for (int i = 0; i < length; i++) {
      if (bytes[i] == value) {
        return i;
      }
    }
    return -1;
  }

  /**
   * The format to decode the stream as, or null if it is plain. Whatever may be compressed must not
   * pass for plain, or the answer would be a false "no match".
   */
  @Nullable Compression compression(String name) throws IOException {
    Compression signed = Compression.bySignature(bytes, length);
    Compression named = namedAs(name);
    if (signed != null) {
      return isBrotliInDisguise(signed, named) ? Compression.BROTLI : signed;
    }
    if (named != null && bearsOut(named, name)) {
      return named;
    }
    // Browsers decompress what they download and keep its name, and ".br" also stands for Brazil.
    if (isText() || ByteOrderMark.of(this) != null) {
      return null;
    }
    if (named == Compression.BROTLI || named == Compression.ZLIB || named == Compression.LZMA) {
      return named;
    }
    Compression likely = Compression.byDamagedSignature(bytes, length);
    if (likely == null) {
      likely = TrialDecoding.formatOf(bytes, length);
    }
    if (likely == null && named != null) {
      throw new IOException("not searched: it is named as " + named.kind() + ", but is not one");
    }
    return likely;
  }

  /** A format with no signature is also known by a rotated log's name, as in log.br.1. */
  private static @Nullable Compression namedAs(String name) {
    Compression rotated = Compression.bySuffix(withoutRotation(name));
    boolean unsigned = rotated == Compression.BROTLI || rotated == Compression.ZLIB;
    return unsigned ? rotated : Compression.bySuffix(name);
  }

  /** The name without a number, a date or a backup's tilde at its end. */
  static String withoutRotation(String name) {
    int end = name.length();
    while (end > 0 && "0123456789.-_~".indexOf(name.charAt(end - 1)) >= 0) {
      end--;
    }
    // The digit of .bz2 is no rotation.
    return Compression.bySuffix(name) != null ? name : name.substring(0, end);
  }

  /** A Brotli stream may start as gzip does, or as a skippable Zstandard frame. */
  private boolean isBrotliInDisguise(Compression signed, @Nullable Compression named) {
    if (named == Compression.BROTLI) {
      return FileFormat.of(signed) != null && Compression.isBrotliAfterAll(bytes, length);
    }
    boolean skippable = signed == Compression.ZSTD && at(0) >> 4 == 5;
    return skippable
        && named == null
        && TrialDecoding.formatOf(bytes, length) == Compression.BROTLI;
  }

  /** Whether a suffix holds even though the bytes may pass for text. */
  private boolean bearsOut(Compression named, String name) {
    return switch (named) {
      case LZFA -> name.endsWith(FileFormat.LZFA.suffix());
      case BROTLI -> length == 1 && EMPTY_BROTLI.indexOf(at(0)) >= 0;
      default ->
          length > 0
              && (named.mayStartWith(bytes, length) || Compression.isHadoops(name, bytes, length));
    };
  }

  /** Whether these bytes are too tame to be compressed data. */
  private boolean isText() {
    byte[] start = Arrays.copyOf(bytes, Math.min(length, TELLING_LENGTH));
    for (byte b : start) {
      // Logs hold colour escapes.
      if (b >= 0 && b < ' ' && "\t\n\f\r\033".indexOf(b) < 0) {
        return false;
      }
    }
    return length >= TELLING_LENGTH
        || Arrays.equals(start, new String(start, UTF_8).getBytes(UTF_8));
  }

  /** Whether the first line ends as on Windows, whatever zeros its encoding puts in between. */
  boolean hasCrLf() {
    int before = indexOf('\n') - 1;
    while (before > 0 && bytes[before] == 0) {
      before--;
    }
    return before >= 0 && bytes[before] == '\r';
  }

  /** The stream again, from an index in the head. A terminal is not read past its end. */
  InputStream from(int start) {
    return new BulkInputStream() {
      private int position = start;

      @Override
      public int read(byte[] into, int offset, int wanted) throws IOException {
        if (position == length && wanted > 0) {
          return whole ? -1 : rest.read(into, offset, wanted);
        }
        int count = Math.min(wanted, length - position);
        System.arraycopy(bytes, position, into, offset, count);
        position += count;
        return count;
      }

      @Override
      public void close() throws IOException {
        rest.close();
      }
    };
  }
}
