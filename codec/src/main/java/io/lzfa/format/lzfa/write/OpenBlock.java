package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Filter;
import io.lzfa.parse.Sequences;
import java.io.IOException;

/** The parsed stretches that wait to be written as one block. */
final class OpenBlock {
  private final BlockWriter encoder = new BlockWriter();
  private final int maxSequences;
  private final Sequences parse = new Sequences();
  private int from;
  private int length;
  private int crc;
  private Filter filter = Filter.NONE;
  private boolean stored;

  /** Makes a block that is full at {@code maxSequences}, which bounds the coder's memory. */
  OpenBlock(int maxSequences) {
    this.maxSequences = maxSequences;
  }

  void startChunk() {
    encoder.startChunk();
    parse.clear();
    length = 0;
  }

  int length() {
    return length;
  }

  /** Whether a stretch, to be stored or not, can be added. */
  boolean admits(Stretch stretch, boolean store) {
    return length == 0
        || (store == stored
            && length + stretch.length() <= BlockLimits.MAX_CONTENT
            && parse.size() < maxSequences
            && stretch.filter().equals(filter.after(length)));
  }

  /** Adds a stretch, whose parse the caller adds to {@link #parse} unless it is to be stored. */
  void add(Stretch stretch, boolean store) {
    if (length == 0) {
      from = stretch.from();
      filter = stretch.filter();
      stored = store;
      crc = 0;
    }
    crc = Checksums.join(crc, stretch.crc(), stretch.length());
    length += stretch.length();
  }

  Sequences parse() {
    return parse;
  }

  /** Gives the prices the contexts that suit the block so far. */
  void teach(LearnedPrices prices, byte[] text, Effort effort) {
    encoder.teach(prices, text, from, from + length, parse, effort);
  }

  BlockWriter encoder() {
    return encoder;
  }

  /** Writes the block, if it has content. */
  void write(byte[] text, BlockSink sink, Effort effort) throws IOException {
    if (length > 0) {
      Payload payload =
          stored
              ? encoder.store(text, from, from + length, filter)
              : encoder.encode(text, from, from + length, parse, filter, effort);
      sink.block(payload.bytes(), payload.length(), length, crc);
      parse.clear();
      length = 0;
    }
  }
}
