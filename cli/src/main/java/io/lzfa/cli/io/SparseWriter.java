package io.lzfa.cli.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes at the end of a regular file, and leaves a hole for each whole block of zeros. */
final class SparseWriter {
  private static final int BLOCK = 4096;
  private static final byte[] ZEROS = new byte[BLOCK];

  private final FileChannel channel;

  /** Where the next byte belongs. */
  private long position;

  /** The zeros before the position that are not in the file yet. */
  private long hole;

  SparseWriter(FileChannel channel, long position) {
    this.channel = channel;
    this.position = position;
  }

  /**
   * A writer for a file that another program opened; null if skipping could leave old data behind,
   * or would be ignored, as it is in append mode.
   */
  static @Nullable SparseWriter ifSafe(FileChannel channel) throws IOException {
    long end = channel.size();
    if (channel.position() != end) {
      return null;
    }
    // In append mode the position is always the size.
    boolean seeks = channel.position(end + 1).position() == end + 1;
    channel.position(end);
    return seeks ? new SparseWriter(channel, end) : null;
  }

  void write(byte[] bytes, int offset, int length) throws IOException {
    int end = offset + length;
    int unwritten = offset;
    for (int at = offset, step; at < end; at += step) {
      step = Math.min(end - at, BLOCK - (int) (position % BLOCK));
      position += step;
      if (bytes[at] == 0 && Arrays.mismatch(bytes, at, at + step, ZEROS, 0, step) < 0) {
        put(bytes, unwritten, at);
        hole += step;
        unwritten = at + step;
      }
    }
    put(bytes, unwritten, end);
  }

  /** Gives the file its full length. Writing may go on. */
  void flush() throws IOException {
    if (hole > 0) {
      hole--;
      put(ZEROS, 0, 1);
    }
  }

  private void put(byte[] bytes, int from, int to) throws IOException {
    if (from < to && hole > 0) {
      channel.position(channel.position() + hole);
      hole = 0;
    }
    PatientChannel.write(channel, bytes, from, to - from);
  }
}
