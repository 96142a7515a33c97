package io.lzfa.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** One input, a file or standard input. It counts the bytes read, and can show its first few. */
public final class Source extends BulkInputStream {
  public static final String STANDARD_INPUT = "(stdin)";

  /** Enough for the signature of every format that we tell apart. */
  public static final int HEAD_SIZE = 6;

  private final @Nullable Path path;
  private final @Nullable FileStatus status;
  private final FileChannel channel;
  private byte[] head = {};
  private boolean headIsAll;
  private volatile long count;

  private Source(@Nullable Path path, @Nullable FileStatus status, FileChannel channel) {
    this.path = path;
    this.status = status;
    this.channel = channel;
  }

  public static Source open(Path path, FileStatus status) throws IOException {
    return new Source(path, status, FileChannel.open(path));
  }

  public static Source standardInput() {
    return new Source(null, StandardStream.INPUT.status(), StandardStream.INPUT.channel());
  }

  public String name() {
    return path == null ? STANDARD_INPUT : path.toString();
  }

  /** Null for standard input. */
  public @Nullable Path path() {
    return path;
  }

  /** As it was before any reading. */
  public @Nullable FileStatus status() {
    return status;
  }

  /** Only a regular file that has a name is a model for its output. */
  public Origin origin() {
    return new Origin(
        status == null ? List.of() : List.of(status),
        path != null && isRegularFile() ? status : null);
  }

  public boolean isRegularFile() {
    return status != null && status.isRegular();
  }

  /** The length, or 0 if it is not known. */
  public long size() {
    return status != null && status.isRegular() ? status.size() : 0;
  }

  public long count() {
    return count;
  }

  /** The first bytes, which are still to be read. The first call must come before any read. */
  public byte[] head() throws IOException {
    return head(HEAD_SIZE);
  }

  /** At least so many first bytes, if there are that many. It waits for them on a pipe. */
  public byte[] head(int length) throws IOException {
    if (head.length < length && !headIsAll) {
      count = head.length;
      byte[] more = readNBytes(length - head.length);
      byte[] longer = Arrays.copyOf(head, head.length + more.length);
      System.arraycopy(more, 0, longer, head.length, more.length);
      head = longer;
      headIsAll = head.length < length;
      count = 0;
    }
    return head;
  }

  /** False for a pipe, and for standard input that another program has read a part of. */
  public boolean isSeekable() throws IOException {
    long headLength = head().length;
    return isRegularFile() && channel.position() == headLength;
  }

  /** The whole input for random access, in place of reading it as a stream. */
  public SeekableByteChannel channel(String option) throws IOException {
    if (!isSeekable()) {
      throw new Refusal(option + " needs a regular file");
    }
    return channel.position(0);
  }

  /** The whole input as a stream, after random access. Closing it does nothing. */
  public InputStream rewound() throws IOException {
    return CloseShieldInputStream.wrap(Channels.newInputStream(channel.position(0)));
  }

  @Override
  @SuppressWarnings("NonAtomicVolatileUpdate") // One thread reads at a time.
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int got;
    if (count < head.length) {
      got = Math.min(length, head.length - (int) count);
      System.arraycopy(head, (int) count, bytes, offset, got);
    } else {
      got = PatientChannel.read(channel, bytes, offset, length);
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
