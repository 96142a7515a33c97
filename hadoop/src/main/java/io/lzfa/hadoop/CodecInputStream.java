package io.lzfa.hadoop;

import io.lzfa.LzfaInputStream;
import io.lzfa.LzfaReadOptions;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.CompressionInputStream;

/** Reads a whole source. After a reset it reads on from wherever the source then stands. */
final class CodecInputStream extends CompressionInputStream {
  private final LzfaReadOptions options;
  private LzfaInputStream lzfa;

  CodecInputStream(InputStream in, LzfaReadOptions options) throws IOException {
    super(in);
    this.options = options;
    this.lzfa = new LzfaInputStream(in, options);
  }

  @Override
  public int read() throws IOException {
    return Reads.readByte(lzfa);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return Reads.read(lzfa, bytes, offset, length);
  }

  @Override
  public int available() throws IOException {
    return lzfa.available();
  }

  @Override
  public void resetState() {
    lzfa = new LzfaInputStream(in, options);
  }

  @Override
  public void close() throws IOException {
    lzfa.close();
  }
}
