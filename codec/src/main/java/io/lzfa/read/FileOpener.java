package io.lzfa.read;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes a reader that takes over a channel. */
public interface FileOpener<T> {
  T open(SeekableByteChannel source) throws IOException;

  /** Opens a file for such a reader, and closes it again if that fails. */
  static <T> T open(Path file, FileOpener<T> opener) throws IOException {
    SeekableByteChannel source = Files.newByteChannel(file);
    try {
      return opener.open(source);
    } catch (IOException | RuntimeException | Error e) {
      try (source) {
        throw e;
      }
    }
  }
}
