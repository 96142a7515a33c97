package io.lzfa.index;

/** Refuses what an index cannot hold, before it starts to build. */
final class Capacity {
  private Capacity() {}

  static void checkLength(byte[] text, int limit) {
    if (text.length > limit) {
      throw new IllegalArgumentException(
          "the text has " + text.length + " bytes, but this index holds at most " + limit);
    }
  }
}
