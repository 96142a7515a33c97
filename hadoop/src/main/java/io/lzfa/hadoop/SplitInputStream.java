package io.lzfa.hadoop;

import io.lzfa.LimitExceededException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;

/**
 * Reads from the first chunk of a split on. A record reader goes on while {@link #getPos} is at
 * most the split's end, so that passes the end exactly when a byte of another split's chunk is
 * returned.
 */
final class SplitInputStream extends SplitCompressionInputStream {
  private final Decoding decoding;
  private final Decoding.Split split;

  SplitInputStream(InputStream in, long start, long end, Decoding decoding) throws IOException {
    super(in, start, end);
    this.decoding = decoding;
    try {
      split = decoding.split(in, start, end);
    } catch (LimitExceededException e) {
      throw decoding.named(e);
    }
  }

  @Override
  public int read() throws IOException {
    return decoding.readByte(split.content());
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return decoding.read(split.content(), bytes, offset, length);
  }

  @Override
  public long getPos() {
    // Plus one, since a chunk that starts right at the end belongs to the next split.
    return Math.max(getAdjustedStart(), split.chunkOffset().getAsLong() + 1);
  }

  @Override
  public void resetState() throws IOException {
    throw new IOException("a split cannot be reset; open it again");
  }

  @Override
  public void close() throws IOException {
    split.content().close();
  }
}
