package io.lzfa.gzip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.format.deflate.read.HeaderReader;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.read.Refusals;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** What a gzip member says about the file that it was made from. */
public final class GzipHeader {
  private final String name;
  private final long time;

  private GzipHeader(String name, long time) {
    this.name = name;
    this.time = time;
  }

  /**
   * Reads a member's header, and decodes nothing.
   *
   * @param compressed holds the member's first bytes
   * @param offset where they start
   * @param length how many there are
   * @return the header
   * @throws LzfaException if they are not gzip, or end before the header does
   */
  public static GzipHeader of(byte[] compressed, int offset, int length) throws LzfaException {
    Objects.checkFromIndexSize(offset, length, compressed.length);
    HeaderReader reader = new HeaderReader();
    reader.expect(Envelope.GZIP, 0);
    reader.read(compressed, offset, offset + length);
    if (reader.isForeign()) {
      throw new NotLzfaException("not a gzip file");
    } else if (!reader.isComplete()) {
      throw Refusals.truncated();
    }
    int nameLength = (int) (reader.nameEnd() - reader.nameStart());
    return new GzipHeader(
        new String(compressed, offset + (int) reader.nameStart(), nameLength, ISO_8859_1),
        reader.time());
  }

  /**
   * {@return the file's name, with one character for each byte} RFC 1952 asks for Latin-1, but gzip
   * stores the bytes of the name as they are. It may hold anything, also {@code ../}, so do not use
   * it as a path unchecked.
   */
  public Optional<String> name() {
    return name.isEmpty() ? Optional.empty() : Optional.of(name);
  }

  /** {@return when the file was last changed} */
  public Optional<Instant> modified() {
    return time == 0 ? Optional.empty() : Optional.of(Instant.ofEpochSecond(time));
  }
}
