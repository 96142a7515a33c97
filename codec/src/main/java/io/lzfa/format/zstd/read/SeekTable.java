package io.lzfa.format.zstd.read;

import static io.lzfa.format.zstd.spec.SeekTableLayout.ENTRY_BYTES;
import static io.lzfa.format.zstd.spec.SeekTableLayout.FOOTER_BYTES;
import static io.lzfa.format.zstd.spec.SeekTableLayout.HAS_CHECKSUMS;
import static io.lzfa.format.zstd.spec.SeekTableLayout.HEADER_BYTES;
import static io.lzfa.format.zstd.spec.SeekTableLayout.RESERVED_BITS;
import static io.lzfa.format.zstd.spec.SeekTableLayout.SEEKABLE_MAGIC;
import static io.lzfa.format.zstd.spec.SeekTableLayout.SKIPPABLE_MAGIC;

import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.read.Limits;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What the seek tables of a file say of its frames; files that were joined have one each. A table
 * counts as a frame with no content, so the entries tile the file. Only that is checked here.
 */
public final class SeekTable {
  /** The heap for each frame. */
  private static final int FRAME_MEMORY = 3 * Long.BYTES;

  /** The heap for each table, while they are sought. */
  private static final int TABLE_MEMORY = 48;

  private static final int SHORTEST_FRAME = 8;
  private static final int READ_STEP = 1 << 13;
  private static final long NO_CHECKSUM = Long.MIN_VALUE;

  /** One table in the file, which starts at {@code start}. */
  private record Part(long start, int frames, int entryBytes) {
    long entry(int frame) {
      return start + HEADER_BYTES + (long) entryBytes * frame;
    }
  }

  // Each has an entry for the end as well.
  private final long[] starts;
  private final long[] contentStarts;
  private final long[] checksums;
  private int count;

  private SeekTable(int frames) {
    starts = new long[frames + 1];
    contentStarts = new long[frames + 1];
    checksums = new long[frames + 1];
  }

  /** Whether tables cover the whole file. It takes no memory for their entries. */
  public static boolean isIn(SeekableByteChannel file) throws IOException {
    ChannelBytes bytes = new ChannelBytes(file, READ_STEP);
    long end = file.size();
    do {
      Part part = partBefore(bytes, end);
      end = part == null ? -1 : firstFrame(bytes, part);
    } while (end > 0);
    return end == 0;
  }

  /** Null unless tables cover the whole file. They must fit in the memory limit. */
  static @Nullable SeekTable read(SeekableByteChannel file, Limits limits) throws IOException {
    ChannelBytes bytes = new ChannelBytes(file, READ_STEP);
    Deque<Part> parts = new ArrayDeque<>();
    long frames = 0;
    long end = file.size();
    do {
      Part part = partBefore(bytes, end);
      end = part == null ? -1 : firstFrame(bytes, part);
      if (part == null || end < 0) {
        return null;
      }
      parts.push(part);
      frames += part.frames() + 1;
      limits.admitMemory(FRAME_MEMORY * frames + (long) TABLE_MEMORY * parts.size());
    } while (end > 0);
    if (frames >= Limits.MAX_ARRAY) {
      return null;
    }
    SeekTable table = new SeekTable((int) frames);
    for (Part part : parts) {
      table.add(bytes, part);
    }
    return table;
  }

  private static @Nullable Part partBefore(ChannelBytes bytes, long end) throws IOException {
    if (end < HEADER_BYTES + FOOTER_BYTES) {
      return null;
    }
    long frames = bytes.unsigned(end - FOOTER_BYTES);
    int descriptor = bytes.number(end - FOOTER_BYTES + Integer.BYTES, 1);
    int entryBytes = ENTRY_BYTES + ((descriptor & HAS_CHECKSUMS) == 0 ? 0 : Frames.CHECKSUM_BYTES);
    long size = frames * entryBytes + FOOTER_BYTES;
    long start = end - size - HEADER_BYTES;
    boolean isSound =
        bytes.number(end - Integer.BYTES, Integer.BYTES) == SEEKABLE_MAGIC
            && (descriptor & RESERVED_BITS) == 0
            && start >= frames * SHORTEST_FRAME
            && bytes.number(start, Integer.BYTES) == SKIPPABLE_MAGIC
            && bytes.unsigned(start + Integer.BYTES) == size;
    return isSound ? new Part(start, (int) frames, entryBytes) : null;
  }

  /** Where a table's frames start; negative if they cannot be as it says. */
  private static long firstFrame(ChannelBytes bytes, Part part) throws IOException {
    long start = part.start();
    for (int frame = 0; frame < part.frames() && start >= 0; frame++) {
      long size = bytes.unsigned(part.entry(frame));
      start = size < SHORTEST_FRAME ? -1 : start - size;
    }
    return start;
  }

  private void add(ChannelBytes bytes, Part part) throws IOException {
    for (int frame = 0; frame < part.frames(); frame++) {
      long entry = part.entry(frame);
      add(
          bytes.unsigned(entry),
          bytes.unsigned(entry + Integer.BYTES),
          part.entryBytes() == ENTRY_BYTES ? NO_CHECKSUM : bytes.unsigned(entry + ENTRY_BYTES));
    }
    add(part.entry(part.frames()) + FOOTER_BYTES - part.start(), 0, NO_CHECKSUM);
  }

  private void add(long size, long contentSize, long checksum) {
    checksums[count] = checksum;
    starts[count + 1] = starts[count] + size;
    contentStarts[count + 1] = contentStarts[count] + contentSize;
    count++;
  }

  int frames() {
    return count;
  }

  long memory() {
    return (long) FRAME_MEMORY * count;
  }

  /** A frame's offset in the file; for {@link #frames}, the file's size. */
  long start(int frame) {
    return starts[frame];
  }

  /** The same in the content. */
  long contentStart(int frame) {
    return contentStarts[frame];
  }

  long contentSize(int frame) {
    return contentStarts[frame + 1] - contentStarts[frame];
  }

  /** The low half of the XXH64 of a frame's content, if the table has it. */
  OptionalInt checksum(int frame) {
    long stored = checksums[frame];
    return stored == NO_CHECKSUM ? OptionalInt.empty() : OptionalInt.of((int) stored);
  }

  /** The first frame that starts at this offset in the file or after it; else {@link #frames}. */
  int frameFrom(long offset) {
    return Math.min(count, countUpTo(starts, offset - 1));
  }

  /** The frame that holds this position of the content; beyond that, {@link #frames}. */
  int frameHolding(long position) {
    return countUpTo(contentStarts, position) - 1;
  }

  private int countUpTo(long[] sorted, long value) {
    int low = 0;
    int high = count + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
