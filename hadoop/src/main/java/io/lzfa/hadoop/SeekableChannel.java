package io.lzfa.hadoop;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import org.apache.hadoop.fs.Seekable;

/** Hadoop's seekable stream as a channel that reads into heap buffers. */
final class SeekableChannel implements SeekableByteChannel {
  private final InputStream in;
  private final Seekable seekable;
  private final long size;
  private long position;
  private boolean isOpen = true;

  SeekableChannel(InputStream in) throws IOException {
    this.in = in;
    seekable = (Seekable) in;
    size = findSize();
  }

  /**
   * Hadoop does not tell a codec the file's length. Most streams give it away as what is available,
   * up to 2 GiB at a time, which two reads confirm; on the others it takes a search.
   */
  private long findSize() throws IOException {
    long guess = seekable.getPos();
    for (int more = Integer.MAX_VALUE; more == Integer.MAX_VALUE; guess += more) {
      seekable.seek(guess);
      more = in.available();
    }
    // The size is at least low and at most high.
    long low = guess == 0 || hasByteAt(guess - 1) ? guess : 0;
    long high = guess;
    for (; hasByteAt(high); high = 2 * high + 1) {
      low = high + 1;
    }
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (hasByteAt(middle)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean hasByteAt(long offset) throws IOException {
    try {
      seekable.seek(offset);
      return in.read() >= 0;
    } catch (EOFException beyondTheEnd) {
      return false;
    }
  }

  @Override
  public int read(ByteBuffer target) throws IOException {
    if (position >= size) {
      return -1;
    } else if (seekable.getPos() != position) {
      seekable.seek(position);
    }
    int count =
        in.read(target.array(), target.arrayOffset() + target.position(), target.remaining());
    position += Math.max(count, 0);
    target.position(target.position() + Math.max(count, 0));
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long newPosition) {
    position = newPosition;
    return this;
  }

  @Override
  public long size() {
    return size;
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public SeekableByteChannel truncate(long newSize) {
    throw new NonWritableChannelException();
  }

  @Override
  public boolean isOpen() {
    return isOpen;
  }

  @Override
  public void close() throws IOException {
    isOpen = false;
    in.close();
  }
}
