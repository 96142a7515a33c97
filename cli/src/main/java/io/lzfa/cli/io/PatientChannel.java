package io.lzfa.cli.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Reads and writes that wait for a channel even if its descriptor is in non-blocking mode, as an
 * inherited pipe can be. Java can neither clear that mode nor poll a file, so they nap and retry.
 */
final class PatientChannel {
  /** A channel copies each transfer through a native buffer of its size, which it then keeps. */
  private static final int MAX_TRANSFER = 1 << 18;

  private static final long FIRST_NAP_NANOS = 20_000;
  private static final long LONGEST_NAP_NANOS = 20_000_000;

  private PatientChannel() {}

  static int read(FileChannel channel, byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, Math.min(length, MAX_TRANSFER));
    for (long nap = FIRST_NAP_NANOS; ; nap = napFor(nap)) {
      int count = channel.read(buffer);
      if (count != 0 || length == 0) {
        return count;
      }
    }
  }

  static void write(FileChannel channel, byte[] bytes, int offset, int length) throws IOException {
    long nap = FIRST_NAP_NANOS;
    for (int done = 0; done < length; ) {
      int step = Math.min(length - done, MAX_TRANSFER);
      int count = channel.write(ByteBuffer.wrap(bytes, offset + done, step));
      nap = count == 0 ? napFor(nap) : FIRST_NAP_NANOS;
      done += count;
    }
  }

  /** Returns the length of the next nap. */
  private static long napFor(long nanos) {
    LockSupport.parkNanos(nanos);
    return Math.min(2 * nanos, LONGEST_NAP_NANOS);
  }

  /** Closing the stream leaves the channel open. */
  static OutputStream outputTo(FileChannel channel) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        PatientChannel.write(channel, bytes, offset, length);
      }
    };
  }
}
