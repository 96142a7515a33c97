package io.lzfa.hadoop;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;

/**
 * Feeds a split to the line reader of Hadoop before 3.3.5 (HADOOP-18321). That reader takes a
 * record of the next split whenever any read ended inside a delimiter, not just the split's last.
 *
 * <p>So no other read ends inside a delimiter that we know of: CR, CR LF and the configured one.
 * Spark tells only the reader of its delimiter, so if the reader still asks for a record that we
 * cannot account for, the task fails.
 */
final class OldLineReaderInput extends SplitCompressionInputStream {
  static final String DELIMITER_KEY = "textinputformat.record.delimiter";

  private static final String LINE_READER =
      "org.apache.hadoop.mapreduce.lib.input.CompressedSplitLineReader";
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int NOT_SEEN = -1;

  /** Whether this Hadoop has the faulty reader. Vendors mend old versions, so no number tells. */
  static final boolean IS_NEEDED = hasFaultyReader();

  private final SplitInputStream split;
  private final byte[] delimiter;
  private final byte[] buffer;
  private int next;
  private int end;
  private boolean exhausted;

  /** Whether the split owns anything. If not, the reader sees that at once and takes nothing. */
  private final boolean ownsContent;

  /** Where in the buffer the content of the next split starts. It matters until it is passed. */
  private int border = NOT_SEEN;

  /** How many bytes after the border end a delimiter that starts before it. */
  private int completion;

  private long returnedPastBorder;

  /** The delimiter is the configured one, and may be empty. */
  OldLineReaderInput(SplitInputStream split, byte[] delimiter) throws IOException {
    super(split, split.getAdjustedStart(), split.getAdjustedEnd());
    this.split = split;
    this.delimiter = delimiter;
    buffer = new byte[BUFFER_SIZE + 2 * delimiter.length + 1];
    ownsContent = !isSplitPastEnd();
  }

  private static boolean hasFaultyReader() {
    try {
      Class<?> reader =
          Class.forName(LINE_READER, false, OldLineReaderInput.class.getClassLoader());
      return Arrays.stream(reader.getDeclaredMethods())
          .noneMatch(method -> method.getName().equals("didReadAfterSplit"));
    } catch (ClassNotFoundException withoutMapReduce) {
      return false;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (length == 0) {
      return 0;
    }
    int count;
    while ((count = nextCount(Math.min(length, BUFFER_SIZE))) == 0 && !exhausted) {
      fill();
    }
    if (count == 0) {
      return -1;
    }
    System.arraycopy(buffer, next, bytes, offset, count);
    if (returnedPastBorder > 0 || next == border) {
      returnedPastBorder += count;
    }
    next += count;
    return count;
  }

  /** How many bytes the next read should return; 0 if that takes more of them. */
  private int nextCount(int most) {
    int count = Math.min(most, end - next);
    if (border != NOT_SEEN && returnedPastBorder == 0) {
      if (next == border && completion > 0) {
        return Math.min(count, completion);
      } else if (next < border && border - next <= most) {
        return border - next;
      }
    }
    if (exhausted && count == end - next) {
      return count;
    }
    for (int cut = next + count; cut > next; cut--) {
      if (!mayBeInDelimiter(cut)) {
        return cut - next;
      }
    }
    return count == most ? count : 0;
  }

  private boolean mayBeInDelimiter(int cut) {
    boolean inside = buffer[cut - 1] == '\r';
    for (int prefix = 1; !inside && prefix < delimiter.length && prefix <= cut - next; prefix++) {
      inside = Arrays.equals(buffer, cut - prefix, cut, delimiter, 0, prefix);
    }
    return inside;
  }

  private void fill() throws IOException {
    System.arraycopy(buffer, next, buffer, 0, end - next);
    end -= next;
    border -= border != NOT_SEEN && returnedPastBorder == 0 ? next : 0;
    next = 0;
    int start = end;
    // The rest of the buffer is for the end of a delimiter that crosses the border.
    readUpTo(BUFFER_SIZE + 1);
    if (border == NOT_SEEN && end > start && isSplitPastEnd()) {
      border = start;
      while (!exhausted && end < border + delimiter.length) {
        readUpTo(buffer.length);
      }
      completion = completionAtBorder();
    }
  }

  private void readUpTo(int limit) throws IOException {
    int count = split.read(buffer, end, limit - end);
    exhausted = count < 0;
    end += Math.max(count, 0);
  }

  private int completionAtBorder() {
    for (int from = Math.max(0, border - delimiter.length + 1); from < border; from++) {
      int to = from + delimiter.length;
      if (to <= end && Arrays.equals(buffer, from, to, delimiter, 0, delimiter.length)) {
        return to - border;
      }
    }
    // The reader looks at the byte after a CR, whether it is an LF or not.
    return border > 0 && buffer[border - 1] == '\r' ? 1 : 0;
  }

  private boolean isSplitPastEnd() {
    return split.getPos() > split.getAdjustedEnd();
  }

  @Override
  public long getPos() {
    boolean pastEnd = !ownsContent || returnedPastBorder > 0;
    return pastEnd ? split.getPos() : Math.min(split.getPos(), split.getAdjustedEnd());
  }

  /** The faulty reader asks for this once before each record, and at no other time. */
  @Override
  public long getAdjustedEnd() {
    if (ownsContent && returnedPastBorder > completion && isCalledByLineReader()) {
      throw new UncheckedIOException(
          new IOException(
              "this Hadoop may read a record twice where a compressed file with this record"
                  + " delimiter is split (HADOOP-18321); set "
                  + DELIMITER_KEY
                  + " to the delimiter, make the splits as large as the files, or use Hadoop"
                  + " 3.3.5 or later"));
    }
    return super.getAdjustedEnd();
  }

  private static boolean isCalledByLineReader() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(LINE_READER)));
  }

  @Override
  public void resetState() throws IOException {
    split.resetState();
  }

  @Override
  public void close() throws IOException {
    split.close();
  }
}
