package io.lzfa.hadoop;

import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.jspecify.annotations.Nullable;

/**
 * What {@code CodecPool} lends out for our codecs. Hadoop's readers and writers insist on a
 * compressor or decompressor, but only hand it back to the codec, whose streams hold all state. As
 * with Hadoop's own pure-Java bzip2, it cannot be fed data directly.
 */
final class PoolToken implements Compressor, Decompressor {
  @Override
  public void reset() {}

  @Override
  public void reinit(@Nullable Configuration conf) {}

  @Override
  public void end() {}

  @Override
  public long getBytesRead() {
    return 0;
  }

  @Override
  public long getBytesWritten() {
    return 0;
  }

  @Override
  public int getRemaining() {
    return 0;
  }

  @Override
  public boolean needsDictionary() {
    return false;
  }

  @Override
  public boolean needsInput() {
    throw streamsOnly();
  }

  @Override
  public void setInput(byte[] bytes, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public void setDictionary(byte[] bytes, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public void finish() {
    throw streamsOnly();
  }

  @Override
  public boolean finished() {
    throw streamsOnly();
  }

  @Override
  public int compress(byte[] bytes, int offset, int length) {
    throw streamsOnly();
  }

  @Override
  public int decompress(byte[] bytes, int offset, int length) {
    throw streamsOnly();
  }

  private static UnsupportedOperationException streamsOnly() {
    return new UnsupportedOperationException(
        "lzfa's codecs work through createInputStream and createOutputStream only");
  }
}
