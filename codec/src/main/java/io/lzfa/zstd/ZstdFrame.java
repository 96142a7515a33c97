package io.lzfa.zstd;

import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.TruncatedException;
import io.lzfa.format.zstd.read.ChannelBytes;
import io.lzfa.format.zstd.read.FrameScanner;
import io.lzfa.format.zstd.spec.FrameHeader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.OptionalLong;

/**
 * What a frame's header says. Nothing is decoded, so this needs no dictionary and proves nothing:
 * do not allocate a stated size on trust.
 *
 * <p>The methods throw {@link TruncatedException} if more bytes would help, {@link
 * NotLzfaException} if no frame starts there, and another {@link LzfaException} for a bad header.
 * They leave a buffer's position as it is.
 */
public final class ZstdFrame {
  private final FrameHeader header;
  private final boolean skippable;
  private final int headerLength;

  private <E extends Exception> ZstdFrame(FrameScanner<E> scanner) throws LzfaException, E {
    long start = scanner.position();
    header = scanner.readHeader();
    skippable = scanner.isSkippable();
    headerLength = (int) (scanner.position() - start);
  }

  /**
   * {@return the header at the start of a range} It takes 18 bytes at most.
   *
   * @param compressed holds the header
   * @param offset where the frame starts
   * @param length how many bytes may be read
   * @throws LzfaException if no whole header is there
   */
  public static ZstdFrame of(byte[] compressed, int offset, int length) throws LzfaException {
    return of(ByteBuffer.wrap(compressed, offset, length));
  }

  /**
   * {@return the header at a buffer's position}
   *
   * @param compressed holds the header
   * @throws LzfaException if no whole header is there
   */
  public static ZstdFrame of(ByteBuffer compressed) throws LzfaException {
    return new ZstdFrame(FrameScanner.of(compressed, false));
  }

  /**
   * {@return the header at a channel's position, which stays as it is}
   *
   * @param file holds the header
   * @throws IOException if the file cannot be read, or no whole header is there
   */
  public static ZstdFrame of(SeekableByteChannel file) throws IOException {
    long start = file.position();
    try {
      return new ZstdFrame(ChannelBytes.scanner(file, start));
    } finally {
      file.position(start);
    }
  }

  /**
   * {@return the header at a buffer's position, of a frame that has no magic number}
   *
   * @param compressed holds the header
   * @throws LzfaException if no whole header is there
   */
  public static ZstdFrame ofMagicless(ByteBuffer compressed) throws LzfaException {
    return new ZstdFrame(FrameScanner.of(compressed, true));
  }

  /**
   * {@return the length of the frame at the start of a range, by the headers of its blocks}
   *
   * @param compressed holds the whole frame
   * @param offset where the frame starts
   * @param length how many bytes may be read
   * @throws LzfaException if no whole frame is there
   */
  public static int compressedSize(byte[] compressed, int offset, int length) throws LzfaException {
    return compressedSize(ByteBuffer.wrap(compressed, offset, length));
  }

  /**
   * {@return the length of the frame at a buffer's position, by the headers of its blocks}
   *
   * @param compressed holds the whole frame
   * @throws LzfaException if no whole frame is there
   */
  public static int compressedSize(ByteBuffer compressed) throws LzfaException {
    return (int) endOfFrame(FrameScanner.of(compressed, false));
  }

  /**
   * {@return the length of the frame at a channel's position} The channel is left after the frame.
   *
   * @param file holds the whole frame
   * @throws IOException if the file cannot be read, or no whole frame is there
   */
  public static long compressedSize(SeekableByteChannel file) throws IOException {
    long start = file.position();
    long end = endOfFrame(ChannelBytes.scanner(file, start));
    file.position(end);
    return end - start;
  }

  private static <E extends Exception> long endOfFrame(FrameScanner<E> scanner)
      throws LzfaException, E {
    scanner.readHeader();
    scanner.skipRest();
    return scanner.position();
  }

  /**
   * {@return the length of the content, if the frame states it} It is 0 for a skippable frame, and
   * {@link Long#MAX_VALUE} for anything beyond that.
   */
  public OptionalLong contentSize() {
    long size = header.contentSize();
    return size == FrameHeader.UNKNOWN ? OptionalLong.empty() : OptionalLong.of(size);
  }

  /** {@return how far back the frame's copies may reach} */
  public long window() {
    return header.window();
  }

  /** {@return the id of the dictionary that the frame needs, or 0 if it names none} */
  public long dictionaryId() {
    return Integer.toUnsignedLong(header.dictionaryId());
  }

  /** {@return whether a checksum of the content ends the frame} */
  public boolean hasChecksum() {
    return header.checksum();
  }

  /** {@return whether the frame holds other data than content, which readers pass over} */
  public boolean isSkippable() {
    return skippable;
  }

  /** {@return the bytes before the first block or the skippable data, the magic number included} */
  public int headerLength() {
    return headerLength;
  }
}
