package io.lzfa.cli.format;

import io.lzfa.cli.io.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads every member of a gzip file (RFC 1952), and accepts nothing after them but zeros. The JDK's
 * {@code GZIPInputStream} ignores trailing bytes, and on a pipe can stop after any member.
 */
final class GzipReader extends DecodingStream {
  private static final int MAGIC = 0x8B1F;
  private static final int DEFLATE = 8;

  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int RESERVED_FLAGS = 0xE0;

  /** The time, the extra flags and the system. */
  private static final int UNUSED_HEADER_BYTES = 6;

  private final Inflater inflater = new Inflater(true);
  private final CRC32 crc = new CRC32();
  private final ByteBuffer input = ByteBuffer.allocate(1 << 16).limit(0);

  /** The offset in the source of the buffer's first byte. */
  private long inputStart;

  private boolean inMember;
  private long trailingZeros;

  GzipReader(InputStream source, long outputLimit) {
    super(source, outputLimit);
  }

  @Override
  public long trailingZeros() {
    return trailingZeros;
  }

  @Override
  int decode(byte[] bytes, int offset, int length) throws IOException {
    while (inMember || startMember()) {
      if (inflater.finished()) {
        endMember();
        continue;
      }
      int count;
      try {
        inflater.setInput(input);
        count = inflater.inflate(bytes, offset, length);
      } catch (DataFormatException e) {
        throw corrupt(position(), String.valueOf(e.getMessage()));
      }
      if (count > 0) {
        crc.update(bytes, offset, count);
        return count;
      }
      if (!inflater.finished()) {
        requireInput();
      }
    }
    return -1;
  }

  /** Returns false at the end of the source. */
  private boolean startMember() throws IOException {
    long start = position();
    while (start > 0 && hasInput() && input.get(input.position()) == 0) {
      input.get();
    }
    if (start > 0 && !hasInput()) {
      trailingZeros = position() - start;
      return false;
    }
    crc.reset();
    if (position() > start || number(1) != (MAGIC & 0xFF) || number(1) != MAGIC >> 8) {
      throw start == 0 ? new Refusal("not a gzip file") : corrupt(start, "trailing garbage");
    }
    readHeader(start);
    crc.reset();
    inflater.reset();
    inMember = true;
    return true;
  }

  private void readHeader(long start) throws IOException {
    long method = number(1);
    long flags = number(1);
    if (method != DEFLATE || (flags & RESERVED_FLAGS) != 0) {
      throw corrupt(start, "the header has an unknown method or flag");
    }
    number(UNUSED_HEADER_BYTES);
    for (long left = (flags & HAS_EXTRA) != 0 ? number(2) : 0; left > 0; left--) {
      number(1);
    }
    for (int texts = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
      texts -= number(1) == 0 ? 1 : 0;
    }
    long expected = crc.getValue() & 0xFFFF;
    if ((flags & HAS_HEADER_CRC) != 0 && number(2) != expected) {
      throw corrupt(start, "the header's checksum is wrong");
    }
  }

  private void endMember() throws IOException {
    long start = position();
    long expected = crc.getValue();
    if (number(4) != expected) {
      throw corrupt(start, "the checksum is wrong");
    }
    if ((int) number(4) != (int) inflater.getBytesWritten()) {
      throw corrupt(start + 4, "the length is wrong");
    }
    inMember = false;
  }

  /** Reads a little-endian number, whose bytes count in the checksum. */
  private long number(int size) throws IOException {
    long value = 0;
    for (int i = 0; i < size; i++) {
      requireInput();
      byte next = input.get();
      crc.update(next);
      value |= (next & 0xFFL) << (8 * i);
    }
    return value;
  }

  private void requireInput() throws IOException {
    if (!hasInput()) {
      throw new Refusal("truncated: the gzip data ends early, after " + position() + " bytes");
    }
  }

  private boolean hasInput() throws IOException {
    if (!input.hasRemaining()) {
      inputStart += input.limit();
      input.limit(0);
      input.limit(Math.max(0, source.read(input.array())));
    }
    return input.hasRemaining();
  }

  private long position() {
    return inputStart + input.position();
  }

  private static Refusal corrupt(long offset, String cause) {
    return new Refusal("corrupt data at offset " + offset + ": " + cause);
  }

  @Override
  public void close() throws IOException {
    inflater.end();
    super.close();
  }
}
