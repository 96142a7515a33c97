package io.lzfa.format.deflate;

import static io.lzfa.format.deflate.Alphabet.MAX_LENGTH;
import static io.lzfa.format.deflate.Alphabet.MIN_LENGTH;

import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.Stretch;

/** The fastest level: takes a hash parser's copies as they come. */
final class HashingParser implements SegmentParser {
  private final HashSearch search;
  private final BlockSplitter splitter;
  private final Sequences sequences = new Sequences();
  private final Tokens tokens = new Tokens();
  private int size;

  HashingParser(DeflateLevel.Hashing level, BlockCode code) {
    search = new HashSearch(Alphabet.WINDOW, level.hash(), false);
    splitter = new BlockSplitter(code, level.pieceTokens());
  }

  static long memory(DeflateLevel.Hashing level) {
    return HashSearch.memory(Alphabet.WINDOW, level.hash()) + Tokens.MEMORY + 8 * Stretch.LENGTH;
  }

  @Override
  public void start(Chunk chunk) {
    search.start(chunk);
    size = 0;
  }

  @Override
  public void take(Stretch stretch) {
    sequences.clear();
    search.parse(stretch, sequences);
    tokens.resize(size);
    int[] out = tokens.reserve(stretch.length());
    byte[] text = stretch.text();
    int at = stretch.from();
    for (int i = 0; i < sequences.size(); i++) {
      for (int end = at + sequences.run(i); at < end; at++) {
        out[size++] = Tokens.literal(text[at]);
      }
      int left = sequences.length(i);
      at += left;
      while (left > 0) {
        int length = left <= MAX_LENGTH ? left : Math.min(MAX_LENGTH, left - MIN_LENGTH);
        out[size++] = Tokens.copy(length, sequences.distance(i));
        left -= length;
      }
    }
    for (; at < stretch.to(); at++) {
      out[size++] = Tokens.literal(text[at]);
    }
  }

  @Override
  public boolean isFull() {
    return false;
  }

  @Override
  public Tokens finish(byte[] text, Blocks blocks) {
    tokens.resize(size);
    size = 0;
    splitter.split(tokens, blocks);
    return tokens;
  }
}
