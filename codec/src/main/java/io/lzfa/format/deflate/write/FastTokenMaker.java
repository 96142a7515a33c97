package io.lzfa.format.deflate.write;

import static io.lzfa.format.deflate.write.Alphabet.MAX_LENGTH;
import static io.lzfa.format.deflate.write.Alphabet.MIN_LENGTH;

import io.lzfa.parse.HashSettings;
import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.Stretch;

/** The fastest level: takes a hash parser's copies as they come. */
final class FastTokenMaker extends OnePassTokenMaker {
  private final HashSearch search;

  private final Sequences sequences = new Sequences();

  FastTokenMaker(HashSettings hash, DeflateLevel level, BlockCode code) {
    super(level, code);
    search = new HashSearch(Alphabet.WINDOW, hash, false);
  }

  static long memory(HashSettings hash) {
    return hash.memory() + Tokens.MEMORY + 8 * Stretch.LENGTH;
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
    int[] out = reserve(stretch.length());
    byte[] text = stretch.text();
    int at = stretch.from();
    for (int i = 0; i < sequences.size(); i++) {
      addLiterals(text, at, at + sequences.run(i), out);
      int left = sequences.length(i);
      at += sequences.run(i) + left;
      while (left > 0) {
        int length = left <= MAX_LENGTH ? left : Math.min(MAX_LENGTH, left - MIN_LENGTH);
        out[size++] = Tokens.copy(length, sequences.distance(i));
        left -= length;
      }
    }
    addLiterals(text, at, stretch.to(), out);
  }
}
