package io.lzfa.zstd;

import io.lzfa.DecompressingChannel;
import io.lzfa.LzfaException;
import io.lzfa.NotLzfaException;
import io.lzfa.format.zstd.read.SeekTable;
import io.lzfa.format.zstd.read.SeekingReader;
import io.lzfa.read.FileOpener;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/**
 * Read-only random access to the content of a file in Zstandard's seekable format, or of several
 * that were joined; see {@link ZstdOptions#withChunkSize}. A read decodes the frames that it
 * touches, each to its end, so no byte is returned before its checksum is verified.
 *
 * <p>A read that meets damage, or a seek table that does not fit its frames, raises an {@link
 * LzfaException}. Other frames can still be read. A file with no usable table is refused with a
 * {@link NotLzfaException}; {@link ZstdInputStream} reads it.
 */
public final class ZstdChannel extends DecompressingChannel {
  private ZstdChannel(SeekableByteChannel source, ZstdReadOptions options) throws IOException {
    super(source, new SeekingReader(source, options.settings()));
  }

  /**
   * {@return whether a file ends with a seek table that accounts for all its bytes}
   *
   * @param file the compressed file, whose position stays as it is
   * @throws IOException if the file cannot be read
   */
  public static boolean hasSeekTable(SeekableByteChannel file) throws IOException {
    long position = file.position();
    boolean found = SeekTable.isIn(file);
    file.position(position);
    return found;
  }

  /**
   * {@return a file's content, at position 0, read with the default options}
   *
   * @param file a seekable Zstandard file
   * @throws IOException if the file cannot be read or is refused
   */
  public static ZstdChannel open(Path file) throws IOException {
    return open(file, ZstdReadOptions.defaults());
  }

  /**
   * {@return a file's content, at position 0}
   *
   * @param file a seekable Zstandard file
   * @param options the limits, which apply to the whole file, and the dictionary
   * @throws IOException if the file cannot be read or is refused
   */
  public static ZstdChannel open(Path file, ZstdReadOptions options) throws IOException {
    return FileOpener.open(file, source -> open(source, options));
  }

  /**
   * {@return a channel's content, at position 0, read with the default options}
   *
   * @param source a seekable Zstandard file, which is closed with the result
   * @throws IOException if the source cannot be read or is refused; it is then left open
   */
  public static ZstdChannel open(SeekableByteChannel source) throws IOException {
    return open(source, ZstdReadOptions.defaults());
  }

  /**
   * {@return a channel's content, at position 0}
   *
   * @param source a seekable Zstandard file, which is closed with the result
   * @param options the limits, which apply to the whole file, and the dictionary
   * @throws IOException if the source cannot be read or is refused; it is then left open
   */
  public static ZstdChannel open(SeekableByteChannel source, ZstdReadOptions options)
      throws IOException {
    return new ZstdChannel(source, options);
  }

  @Override
  public synchronized ZstdChannel position(long newPosition) throws IOException {
    super.position(newPosition);
    return this;
  }
}
