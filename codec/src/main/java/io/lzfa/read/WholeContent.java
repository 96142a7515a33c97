package io.lzfa.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes all the blocks of a source that reads from memory, and closes it. */
public final class WholeContent {
  /** Shorter blocks share an array, since each array has a cost of its own. */
  private static final int SHARED_LENGTH = 1 << 13;

  /** A collector may round a larger array up to whole regions, and so take twice its length. */
  private static final int MAX_PART = 1 << 17;

  private final List<byte[]> parts = new ArrayList<>();
  private byte[] shared = {};
  private int sharedCount;
  private int total;

  private WholeContent() {}

  /**
   * The content as a new array. No stated size is believed: memory is taken as the blocks arrive,
   * twice their length in all. The source must hold its output to {@link Limits#forArray}.
   */
  public static byte[] toArray(BlockSource source) throws IOException {
    return collect(source).join();
  }

  private static WholeContent collect(BlockSource source) throws IOException {
    WholeContent content = new WholeContent();
    try {
      for (Slice block = source.next(); block != null; block = source.next()) {
        content.add(block);
      }
    } finally {
      source.close();
    }
    return content;
  }

  private void add(Slice block) {
    int length = block.length();
    if (total == 0 || length >= SHARED_LENGTH) {
      // The first block is often the only one, and then it is the result.
      endShared();
      int end = block.offset() + length;
      int step = total == 0 ? length : MAX_PART;
      for (int from = block.offset(); from < end; from += step) {
        parts.add(Arrays.copyOfRange(block.array(), from, from + Math.min(step, end - from)));
      }
    } else {
      int fitting = Math.min(length, shared.length - sharedCount);
      block.first(fitting).copyTo(shared, sharedCount);
      sharedCount += fitting;
      if (fitting < length) {
        endShared();
        shared = new byte[SHARED_LENGTH];
        sharedCount = length - fitting;
        block.last(sharedCount).copyTo(shared, 0);
      }
    }
    total += length;
  }

  private void endShared() {
    if (sharedCount > 0) {
      parts.add(sharedCount == shared.length ? shared : Arrays.copyOf(shared, sharedCount));
      shared = sharedCount == shared.length ? new byte[0] : shared;
      sharedCount = 0;
    }
  }

  private byte[] join() {
    if (parts.size() == 1 && sharedCount == 0) {
      return parts.get(0);
    }
    byte[] all = new byte[total];
    int at = 0;
    for (byte[] part : parts) {
      System.arraycopy(part, 0, all, at, part.length);
      at += part.length;
    }
    System.arraycopy(shared, 0, all, at, sharedCount);
    return all;
  }
}
