package io.lzfa.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One input, a file or standard input. It counts the bytes read, and can show its first few. */
final class Source extends InputStream {
  static final String STANDARD_INPUT = "(stdin)";

  /** Enough for the signature of every format that we tell apart. */
  static final int HEAD_SIZE = 6;

  /** A channel reads through a native buffer of the size asked for, which it then keeps. */
  private static final int MAX_READ = 1 << 18;

  private final @Nullable Path path;
  private final @Nullable FileStatus status;
  private final FileChannel channel;
  private byte @Nullable [] head;
  private volatile long count;

  private Source(@Nullable Path path, @Nullable FileStatus status, FileChannel channel) {
    this.path = path;
    this.status = status;
    this.channel = channel;
  }

  static Source open(Path path, FileStatus status) throws IOException {
    return new Source(path, status, FileChannel.open(path));
  }

  static Source standardInput() {
    FileChannel channel = new FileInputStream(FileDescriptor.in).getChannel();
    return new Source(null, StandardStream.INPUT.status(), channel);
  }

  String name() {
    return path == null ? STANDARD_INPUT : path.toString();
  }

  /** Null for standard input. */
  @Nullable Path path() {
    return path;
  }

  /** As it was before any reading. */
  @Nullable FileStatus status() {
    return status;
  }

  boolean isNamedRegularFile() {
    return path != null && isRegularFile();
  }

  private boolean isRegularFile() {
    return status != null && status.isRegular();
  }

  /** The length, or 0 if it is not known. */
  long size() {
    return status != null && status.isRegular() ? status.size() : 0;
  }

  long count() {
    return count;
  }

  /** The first bytes, which are still to be read. The first call must come before any read. */
  byte[] head() throws IOException {
    if (head == null) {
      head = readNBytes(HEAD_SIZE);
      count = 0;
    }
    return head;
  }

  /** False for a pipe, and for standard input that another program has read a part of. */
  boolean isSeekable() throws IOException {
    long headLength = head().length;
    return isRegularFile() && channel.position() == headLength;
  }

  /** The whole input for random access, in place of reading it as a stream. */
  SeekableByteChannel channel(Option neededBy) throws IOException {
    if (!isSeekable()) {
      throw new Refusal(neededBy.title() + " needs a regular file");
    }
    return channel.position(0);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread reads at a time.
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int got;
    if (head != null && count < head.length) {
      got = Math.min(length, head.length - (int) count);
      System.arraycopy(head, (int) count, bytes, offset, got);
    } else {
      got = channel.read(ByteBuffer.wrap(bytes, offset, Math.min(length, MAX_READ)));
      if (got == 0 && length > 0) {
        throw new Refusal("the input is in non-blocking mode and has no data ready");
      }
    }
    count += Math.max(got, 0);
    return got;
  }

  @Override
  public void close() throws IOException {
    if (path != null) {
      channel.close();
    }
  }
}
