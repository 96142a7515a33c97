package io.lzfa.hadoop;

import io.lzfa.LzfaReadOptions;
import io.lzfa.LzfaSplitInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;

/**
 * Reads from the first chunk of a split on. A record reader goes on while {@link #getPos} is at
 * most the split's end, so that passes the end exactly when a byte of another split's chunk is
 * returned.
 */
final class SplitInputStream extends SplitCompressionInputStream {
  private final LzfaSplitInputStream lzfa;

  SplitInputStream(InputStream in, long start, long end, LzfaReadOptions options)
      throws IOException {
    super(in, start, end);
    lzfa = LzfaSplitInputStream.open(in, start, end, options);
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
  public long getPos() {
    // Plus one, since a chunk that starts right at the end belongs to the next split.
    return Math.max(getAdjustedStart(), lzfa.chunkOffset() + 1);
  }

  @Override
  public void resetState() throws IOException {
    throw new IOException("a split cannot be reset; open it again");
  }

  @Override
  public void close() throws IOException {
    lzfa.close();
  }
}
