package io.lzfa.hadoop;

import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.CompressionInputStream;

/** Reads a whole source. After a reset it reads on from wherever the source then stands. */
final class CodecInputStream extends CompressionInputStream {
  private final Decoding decoding;
  private InputStream content;

  CodecInputStream(InputStream in, Decoding decoding) throws IOException {
    super(in);
    this.decoding = decoding;
    this.content = decoding.whole(in);
  }

  @Override
  public int read() throws IOException {
    return decoding.readByte(content);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return decoding.read(content, bytes, offset, length);
  }

  @Override
  public int available() throws IOException {
    return content.available();
  }

  @Override
  public void resetState() {
    content = decoding.whole(in);
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
