package io.lzfa.format.snappy.write;

import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.SharedDictionary;
import io.lzfa.searching.Stretch;
import java.io.IOException;
import java.util.function.Consumer;

/** Codes the parse of one of the engine's searches. Each text is a chunk of its own to them. */
final class SearchingEncoder implements ElementEncoder {
  /** Adds the parse of the chunk's next stretch. */
  interface Parser {
    void parse(Stretch stretch, Sequences out) throws IOException;
  }

  /** A stretch's sequences, of which none is shorter than 3 bytes, in an array that doubles. */
  static final long MEMORY = 8L * Stretch.LENGTH;

  private final Consumer<Chunk> starter;
  private final Parser parser;
  private final Stretch stretch = new Stretch();
  private final Sequences sequences = new Sequences();

  /** The finders take index 0 for the text's start. */
  private byte[] own = {};

  SearchingEncoder(Consumer<Chunk> starter, Parser parser) {
    this.starter = starter;
    this.parser = parser;
  }

  @Override
  public int encode(byte[] text, int from, int to, byte[] out, int at) throws IOException {
    int length = to - from;
    if (own.length < length) {
      own = new byte[length];
    }
    System.arraycopy(text, from, own, 0, length);
    starter.accept(new Chunk(own, 0, 0, SharedDictionary.NONE, length, 0, length, true));
    int next = at;
    int anchor = 0;
    for (int start = 0; start < length; start += Stretch.LENGTH) {
      int end = Math.min(length, start + Stretch.LENGTH);
      sequences.clear();
      parser.parse(stretch.set(own, start, end).followedBy(length, end, null), sequences);
      int position = start;
      for (int i = 0; i < sequences.size(); i++) {
        position += sequences.run(i);
        // The hash parsers also find copies that only an entropy coder could profit from.
        if (sequences.length(i) >= ElementWriter.minLength(sequences.distance(i))) {
          next = ElementWriter.literals(out, next, own, anchor, position - anchor);
          next = ElementWriter.copy(out, next, sequences.length(i), sequences.distance(i));
          anchor = position + sequences.length(i);
        }
        position += sequences.length(i);
      }
    }
    return ElementWriter.literals(out, next, own, anchor, length - anchor);
  }
}
