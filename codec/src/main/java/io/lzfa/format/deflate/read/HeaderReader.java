package io.lzfa.format.deflate.read;

import io.lzfa.LzfaException;
import io.lzfa.WrongDictionaryException;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.read.Refusals;
import java.util.zip.CRC32;

/** Takes a gzip or zlib header a byte at a time, so that it need hold none of its fields. */
public final class HeaderReader {
  private static final int GZIP_FIRST = 0x1F;
  private static final int GZIP_SECOND = 0x8B;
  private static final int DEFLATE = 8;
  private static final int RESERVED_FLAGS = 0xE0;
  private static final int ZLIB_DIVISOR = 31;
  private static final int ZLIB_HAS_DICTIONARY = 0x20;

  /** In their order in a gzip header. */
  private enum Field {
    FIRST(1, 0),
    SECOND(1, 0),
    METHOD_AND_FLAGS(2, 0),
    TIME(4, 0),
    EFFORT_AND_SYSTEM(2, 0),
    EXTRA_LENGTH(2, 4),
    EXTRA(0, 4),
    NAME(0, 8),
    COMMENT(0, 16),
    CHECKSUM(2, 2),
    END(0, 0);

    private static final Field[] ALL = values();

    /** The length of a number; otherwise 0. */
    final int size;

    /** Announces a field that is optional. */
    final int flag;

    Field(int size, int flag) {
      this.size = size;
      this.flag = flag;
    }
  }

  private final CRC32 crc = new CRC32();
  private Envelope envelope = Envelope.GZIP;
  private Field field = Field.FIRST;
  private boolean foreign;
  private long start;
  private long length;
  private long fieldStart;
  private long number;
  private int first;
  private int flags;
  private int extraLength;
  private long time;
  private long nameStart;
  private long nameEnd;

  public static boolean isGzip(int first, int second) {
    return first == GZIP_FIRST && second == GZIP_SECOND;
  }

  public static boolean isZlib(int first, int second) {
    return mayStartZlib(first) && (first << 8 | second) % ZLIB_DIVISOR == 0;
  }

  /** The method is Deflate, and the window has at most 32 KiB. */
  private static boolean mayStartZlib(int first) {
    return (first & 0x8F) == DEFLATE;
  }

  /** Expects a header at this offset of the input. */
  public void expect(Envelope expected, long offset) {
    envelope = expected;
    field = Field.FIRST;
    foreign = false;
    start = offset;
    length = 0;
    fieldStart = 0;
    number = 0;
    nameStart = 0;
    nameEnd = 0;
    crc.reset();
  }

  public boolean isComplete() {
    return field == Field.END;
  }

  /** Whether the bytes lack the signature. */
  public boolean isForeign() {
    return foreign;
  }

  /** Seconds since 1970, or 0 for none. */
  public long time() {
    return time;
  }

  /** Where the name lies in the header. It is empty if there is none. */
  public long nameStart() {
    return nameStart;
  }

  public long nameEnd() {
    return nameEnd;
  }

  /** Reads until the header is complete or foreign, and returns the index after its bytes. */
  public int read(byte[] in, int from, int to) throws LzfaException {
    int next = from;
    while (next < to && !foreign && !isComplete()) {
      int value = in[next++] & 0xFF;
      if (field != Field.CHECKSUM) {
        crc.update(value);
      }
      number |= field.size > 0 ? (long) value << (8 * (length - fieldStart)) : 0;
      long taken = ++length - fieldStart;
      if (field == Field.EXTRA
          ? taken == extraLength
          : field.size > 0 ? taken == field.size : value == 0) {
        check();
        advance();
      }
    }
    return next;
  }

  private void check() throws LzfaException {
    int value = (int) number;
    switch (field) {
      case FIRST -> {
        first = value;
        foreign = envelope == Envelope.GZIP ? first != GZIP_FIRST : !mayStartZlib(first);
      }
      case SECOND -> checkSignature(value);
      case METHOD_AND_FLAGS -> {
        flags = value >>> 8;
        if ((value & 0xFF) != DEFLATE || (flags & RESERVED_FLAGS) != 0) {
          throw Refusals.corrupt(start, "the header has an unknown method or flag");
        }
      }
      case TIME -> time = number;
      case EXTRA_LENGTH -> extraLength = value;
      case NAME -> {
        nameStart = fieldStart;
        nameEnd = length - 1;
      }
      case CHECKSUM -> {
        if (value != (crc.getValue() & 0xFFFF)) {
          throw Refusals.corrupt(start, "the header's checksum is wrong");
        }
      }
      default -> {}
    }
  }

  private void checkSignature(int second) throws WrongDictionaryException {
    foreign = envelope == Envelope.GZIP ? !isGzip(first, second) : !isZlib(first, second);
    if (!foreign && envelope == Envelope.ZLIB && (second & ZLIB_HAS_DICTIONARY) != 0) {
      // After a stream, such a pair is far more likely to be text, as "8n" or "x " are.
      foreign = start > 0;
      if (!foreign) {
        throw new WrongDictionaryException(
            "the zlib stream needs a preset dictionary, which this reader does not take");
      }
    }
  }

  private void advance() {
    fieldStart = length;
    number = 0;
    do {
      boolean ends = envelope == Envelope.ZLIB && field == Field.SECOND;
      field = ends ? Field.END : following(field);
    } while ((flags & field.flag) != field.flag || (field == Field.EXTRA && extraLength == 0));
  }

  @SuppressWarnings("EnumOrdinal") // The constants are in the format's order.
  private static Field following(Field field) {
    return Field.ALL[field.ordinal() + 1];
  }
}
