package io.lzfa.format.lzfa.write;

import io.lzfa.format.BlockSink;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import java.util.List;

/**
 * Writes a short stream in a few ways, and keeps the smallest. Prices cannot be learned from so
 * little, so the most thorough parse does not always win. Each level tries all that the levels
 * below it do, and so is never larger.
 */
final class ShortBlockMaker implements BlockMaker {
  /** At most a stretch, which makes one block. */
  static final int MAX_LENGTH = 1 << 14;

  /** Up to this length, a search would triple the time and seldom save a byte. */
  private static final int MAX_UNSEARCHED = 128;

  private final BlockMaker[] ways;
  private final Smallest smallest = new Smallest();
  private int tried;

  private static final class Smallest implements BlockSink {
    final Payload payload = new Payload();
    int contentLength;
    int crc;

    @Override
    public void block(byte[] bytes, int payloadLength, int contentLength, int check) {
      if (payload.length() == 0 || payloadLength < payload.length()) {
        payload.clear();
        payload.add(bytes, 0, payloadLength);
        this.contentLength = contentLength;
        crc = check;
      }
    }
  }

  ShortBlockMaker(List<LzfaFormat> formats) {
    ways = new BlockMaker[formats.size()];
    for (int i = 0; i < ways.length; i++) {
      ways[i] = BlockMaker.of(formats.get(i));
    }
  }

  static boolean suits(Chunk chunk) {
    return chunk.streamLength() > 0 && chunk.streamLength() <= MAX_LENGTH;
  }

  @Override
  public void start(Chunk chunk) {
    tried = chunk.streamLength() <= MAX_UNSEARCHED ? 1 : ways.length;
    for (int i = 0; i < tried; i++) {
      ways[i].start(chunk);
    }
  }

  @Override
  public void add(Stretch stretch, FilteredStretch filtered, BlockSink sink) throws IOException {
    smallest.payload.clear();
    for (int i = 0; i < tried; i++) {
      ways[i].add(stretch, filtered, smallest);
      ways[i].end(stretch.text(), smallest);
    }
  }

  @Override
  public void end(byte[] text, BlockSink sink) throws IOException {
    Payload payload = smallest.payload;
    sink.block(payload.bytes(), payload.length(), smallest.contentLength, smallest.crc);
  }
}
