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
    Compression named = Compression.bySuffix(name);
    boolean brotli = named == Compression.BROTLI;
    // A Brotli stream may start as gzip does.
    if (signed != null && !(brotli && signed == Compression.GZIP)) {
      return signed;
    }
    if (named != null && bearsOut(named, name)) {
      return named;
    }
    // Browsers decompress what they download and keep its name, and ".br" also stands for Brazil.
    if (isText() || ByteOrderMark.of(this) != null) {
      return null;
    }
    if (brotli || named == Compression.LZMA) {
      return named;
    }
    Compression damaged = Compression.byDamagedSignature(bytes, length);
    if (damaged == null && named != null) {
      throw new IOException("not searched: it is named as " + named.kind() + ", but is not one");
    }
    return damaged;
  }

  /** Whether a suffix holds even though the bytes may pass for text. */
  private boolean bearsOut(Compression named, String name) {
    return switch (named) {
      case LZFA -> name.endsWith(FileFormat.LZFA.suffix());
      case BROTLI -> length == 1 && EMPTY_BROTLI.indexOf(at(0)) >= 0;
      default -> length > 0 && named.mayStartWith(bytes, length);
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
