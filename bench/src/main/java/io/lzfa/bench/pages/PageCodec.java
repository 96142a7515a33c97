package io.lzfa.bench.pages;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * One way of compressing pages, for one thread. Each buffer counts from its start to its capacity,
 * and each call returns the length of its output.
 */
public interface PageCodec extends Closeable {
  int write(ByteBuffer page, ByteBuffer room) throws IOException;

  int read(ByteBuffer frame, ByteBuffer room) throws IOException;

  @Override
  default void close() {}
}
