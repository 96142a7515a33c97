package io.lzfa;

import io.lzfa.format.lzfa.read.ReadSettings;
import io.lzfa.format.lzfa.read.SeekingReader;
import io.lzfa.read.FileOpener;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/**
 * Read-only random access to the content of an lzfa file, which may hold several streams. A read
 * decodes only the chunks that it touches, each from its start up to the bytes asked for; see
 * {@link LzfaOptions#withChunkSize}.
 *
 * <p>A read that meets damage raises an {@link LzfaException}. Other chunks can still be read.
 */
public final class LzfaChannel extends DecompressingChannel {
  private LzfaChannel(SeekableByteChannel source, ReadSettings settings) throws IOException {
    super(source, new SeekingReader(source, settings));
  }

  /**
   * Opens a file with the default options.
   *
   * @param file the compressed file
   * @return its content, at position 0
   * @throws IOException if the file cannot be read or is refused
   */
  public static LzfaChannel open(Path file) throws IOException {
    return open(file, LzfaReadOptions.defaults());
  }

  /**
   * Opens a file and reads its index.
   *
   * @param file the compressed file
   * @param options the limits, which apply to the whole file, and the dictionary
   * @return its content, at position 0
   * @throws IOException if the file cannot be read or is refused
   */
  public static LzfaChannel open(Path file, LzfaReadOptions options) throws IOException {
    return FileOpener.open(file, source -> open(source, options));
  }

  /**
   * Opens a channel with the default options.
   *
   * @param source the compressed file, which is closed with the result
   * @return its content, at position 0
   * @throws IOException if the source cannot be read or is refused; it is then left open
   */
  public static LzfaChannel open(SeekableByteChannel source) throws IOException {
    return open(source, LzfaReadOptions.defaults());
  }

  /**
   * Opens a channel and reads its index.
   *
   * @param source the compressed file, which is closed with the result
   * @param options the limits, which apply to the whole file, and the dictionary
   * @return its content, at position 0
   * @throws IOException if the source cannot be read or is refused; it is then left open
   */
  public static LzfaChannel open(SeekableByteChannel source, LzfaReadOptions options)
      throws IOException {
    return new LzfaChannel(source, options.settings());
  }

  @Override
  public synchronized LzfaChannel position(long newPosition) throws IOException {
    super.position(newPosition);
    return this;
  }

  @Override
  public synchronized LzfaChannel truncate(long size) throws IOException {
    super.truncate(size);
    return this;
  }
}
