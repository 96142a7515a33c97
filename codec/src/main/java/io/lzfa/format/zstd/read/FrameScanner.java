package io.lzfa.format.zstd.read;

import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.UnsupportedVersionException;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.read.Refusals;
import java.nio.ByteBuffer;

/**
 * Passes over frames by their headers, and decodes nothing.
 *
 * @param <E> what it throws beside refusals
 */
public final class FrameScanner<E extends Exception> {
  /** Input that can be read at any offset. */
  public interface Bytes<E extends Exception> {
    /** The unsigned little-endian number in up to four bytes, all of which exist. */
    int number(long offset, int count) throws E;
  }

  private final Bytes<E> bytes;
  private final long end;
  private final boolean magicless;
  private long position;
  private FrameHeader header = new FrameHeader(0, 0, 0, false);
  private boolean skippable;
  private long skippableLength;
  private long mostContent;

  /** Scans from {@code position} up to {@code end}. Offset 0 is the start of the input. */
  public FrameScanner(Bytes<E> bytes, long position, long end, boolean magicless) {
    this.bytes = bytes;
    this.position = position;
    this.end = end;
    this.magicless = magicless;
  }

  /** Scans the remaining bytes of a buffer, and leaves it as it is. */
  public static FrameScanner<RuntimeException> of(ByteBuffer buffer, boolean magicless) {
    int base = buffer.position();
    Bytes<RuntimeException> bytes =
        (offset, count) -> {
          int value = 0;
          for (int i = 0; i < count; i++) {
            value |= (buffer.get(base + (int) offset + i) & 0xFF) << (8 * i);
          }
          return value;
        };
    return new FrameScanner<>(bytes, 0, buffer.remaining(), magicless);
  }

  static LzfaException noFrameAt(long offset) {
    return offset == 0
        ? new NotLzfaException("not in Zstandard format")
        : Refusals.corrupt(Kind.TRAILING_BYTES, offset, "trailing garbage after the last frame");
  }

  /** The length of the header that starts with this descriptor. */
  static int headerLength(int descriptor) throws LzfaException {
    if ((descriptor & FrameHeader.RESERVED_BIT) != 0) {
      throw new UnsupportedVersionException(
          "unsupported frame: its reserved bit is set, by a newer format or by damage");
    }
    return FrameHeader.length(descriptor & 0xFF);
  }

  /** The bytes that follow the header of the block at this offset. */
  static int payloadLength(FrameHeader frame, int fields, long offset) throws LzfaException {
    if (Frames.blockSize(fields) > frame.maxBlock()) {
      throw Refusals.corrupt(offset, Window.TOO_LONG);
    } else if (Frames.blockType(fields) > Frames.COMPRESSED) {
      throw Refusals.corrupt(offset, "a block has the reserved type");
    }
    return Frames.blockType(fields) == Frames.RLE ? 1 : Frames.blockSize(fields);
  }

  /** Reads a frame up to its first block. A skippable frame states no content and no window. */
  public FrameHeader readHeader() throws LzfaException, E {
    skippable = !magicless && Frames.isSkippable(readMagic());
    if (skippable) {
      skippableLength = Integer.toUnsignedLong(take(Integer.BYTES));
      header = new FrameHeader(0, 0, 0, false);
      return header;
    }
    byte[] fields = new byte[FrameHeader.MAX_BYTES];
    fields[0] = (byte) take(1);
    int length = headerLength(fields[0]);
    for (int i = 1; i < length; i++) {
      fields[i] = (byte) take(1);
    }
    header = FrameHeader.read(fields, 0);
    return header;
  }

  private int readMagic() throws LzfaException, E {
    long offset = position;
    int count = (int) Math.max(0, Math.min(Frames.MAGIC_BYTES, end - offset));
    if (!Frames.couldStart(bytes.number(offset, count), count)) {
      throw noFrameAt(offset);
    }
    return take(Frames.MAGIC_BYTES);
  }

  /** Passes over the rest of the frame whose header was just read. */
  public void skipRest() throws LzfaException, E {
    mostContent = 0;
    if (skippable) {
      skip(skippableLength);
      return;
    }
    int fields;
    do {
      long offset = position;
      fields = take(Frames.BLOCK_HEADER_BYTES);
      skip(payloadLength(header, fields, offset));
      boolean compressed = Frames.blockType(fields) == Frames.COMPRESSED;
      mostContent += compressed ? header.maxBlock() : Frames.blockSize(fields);
    } while (!Frames.isLast(fields));
    skip(header.checksum() ? Frames.CHECKSUM_BYTES : 0);
  }

  public boolean isSkippable() {
    return skippable;
  }

  /** The offset of the next byte. */
  public long position() {
    return position;
  }

  /** The most content that the blocks which were just skipped can hold. */
  long mostContent() {
    return mostContent;
  }

  private int take(int count) throws LzfaException, E {
    skip(count);
    return bytes.number(position - count, count);
  }

  private void skip(long count) throws LzfaException {
    if (count > end - position) {
      throw Refusals.truncated();
    }
    position += count;
  }
}
