package io.lzfa.bench.pages;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.xerial.snappy.Snappy;
import org.xerial.snappy.SnappyInputStream;
import org.xerial.snappy.SnappyOutputStream;

/**
 * snappy-java's API on arrays: raw blocks as Parquet has them, and streams as Kafka has. It has no
 * level, so the drop-in takes one from a property, which is set only while a block is written.
 */
public final class SnappyJavaProgram implements Program {
  private static final String LEVEL = "lzfa.snappy.level";

  @Override
  public PageCodec open(Way way, int level, byte[] dictionary) {
    return way == Way.STREAM
        ? new Streams(SnappyOutputStream::new, SnappyInputStream::new)
        : new Blocks(level);
  }

  private static final class Blocks implements PageCodec {
    private final int level;

    Blocks(int level) {
      this.level = level;
    }

    @Override
    public int write(ByteBuffer page, ByteBuffer room) throws IOException {
      if (level == 1) {
        return compress(page, room);
      }
      System.setProperty(LEVEL, Integer.toString(level));
      try {
        return compress(page, room);
      } finally {
        System.clearProperty(LEVEL);
      }
    }

    private static int compress(ByteBuffer page, ByteBuffer room) throws IOException {
      return Snappy.compress(
          page.array(), page.arrayOffset(), page.capacity(), room.array(), room.arrayOffset());
    }

    @Override
    public int read(ByteBuffer frame, ByteBuffer room) throws IOException {
      return Snappy.uncompress(
          frame.array(), frame.arrayOffset(), frame.capacity(), room.array(), room.arrayOffset());
    }
  }
}
