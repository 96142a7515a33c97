package io.lzfa.cli.grep.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.cli.io.BulkInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/**
 * Turns text into UTF-8, with U+FFFD for what is malformed. Unlike Commons IO's ReaderInputStream,
 * it hands over a line without waiting for the next.
 */
final class Transcoder extends BulkInputStream {
  private final Reader source;
  private final char[] characters = new char[1 << 14];
  private ByteBuffer encoded = ByteBuffer.allocate(0);

  Transcoder(InputStream source, Charset charset) {
    this.source = new InputStreamReader(source, charset);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!encoded.hasRemaining()) {
      // A decoder yields a surrogate pair whole or not at all.
      int count = source.read(characters);
      if (count < 0) {
        return -1;
      }
      encoded = ByteBuffer.wrap(new String(characters, 0, count).getBytes(UTF_8));
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(bytes, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
