package io.lzfa.format.lzfa.write;

import io.lzfa.format.BlockSink;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import java.io.IOException;

/** The parsed stretches that wait to be written as one block. */
final class OpenBlock {
  private final BlockWriter writer = new BlockWriter();
  private final int maxSequences;
  private final Sequences parse = new Sequences();
  private int from;
  private int length;
  private int crc;
  private Filter filter = Filter.NONE;
  private int origin;
  private boolean stored;

  /** Makes a block that is full at {@code maxSequences}, which bounds the coder's memory. */
  OpenBlock(int maxSequences) {
    this.maxSequences = maxSequences;
  }

  void startChunk(Chunk chunk) {
    writer.startChunk(ShortBlockMaker.suits(chunk));
    parse.clear();
    length = 0;
  }

  int length() {
    return length;
  }

  /** Whether a stretch, to be stored or not, can be added. */
  boolean admits(FilteredStretch stretch, boolean store) {
    return length == 0
        || (store == stored
            && length + stretch.length() <= BlockLimits.MAX_CONTENT
            && parse.size() < maxSequences
            && stretch.filter.equals(filter)
            && stretch.origin == origin);
  }

  /** Adds a stretch, whose parse the caller adds to {@link #parse} unless it is to be stored. */
  void add(FilteredStretch stretch, boolean store) {
    if (length == 0) {
      from = stretch.from;
      filter = stretch.filter;
      origin = stretch.origin;
      stored = store;
      crc = 0;
    }
    crc = Checksums.join(crc, stretch.crc, stretch.length());
    length += stretch.length();
  }

  Sequences parse() {
    return parse;
  }

  /** Gives the prices the contexts that suit the block so far. */
  void teach(LearnedPrices prices, byte[] text, Effort effort) {
    writer.teach(prices, text, from, parse, effort);
  }

  BlockWriter writer() {
    return writer;
  }

  /** Writes the block, if it has content. */
  void write(byte[] text, BlockSink sink, Effort effort) throws IOException {
    if (length > 0) {
      writer.setFilter(filter, filter.parameterAfter(origin + from));
      Payload payload =
          stored
              ? writer.store(text, from, from + length)
              : writer.encode(text, from, from + length, parse, effort);
      sink.block(payload.bytes(), payload.length(), length, crc);
      parse.clear();
      length = 0;
    }
  }
}
