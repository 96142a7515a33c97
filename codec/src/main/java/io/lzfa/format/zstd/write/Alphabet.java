package io.lzfa.format.zstd.write;

import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.HuffmanTree;
import java.util.List;

/** Where the symbols of a block's four alphabets lie in one array of counts or prices. */
record Alphabet(int start, int end) {
  static final int RUNS_START = HuffmanTree.SYMBOLS;
  static final int OFFSETS_START = RUNS_START + Field.LITERAL_LENGTH.codes();
  static final int LENGTHS_START = OFFSETS_START + Field.OFFSET.codes();
  static final int SYMBOLS = LENGTHS_START + Field.MATCH_LENGTH.codes();

  static final Alphabet LITERALS = new Alphabet(0, RUNS_START);

  /** The literals, and then the fields in their order. */
  static final List<Alphabet> ALL =
      List.of(
          LITERALS,
          new Alphabet(RUNS_START, OFFSETS_START),
          new Alphabet(OFFSETS_START, LENGTHS_START),
          new Alphabet(LENGTHS_START, SYMBOLS));

  static Alphabet of(Field field) {
    return ALL.get(1 + field.index());
  }

  int size() {
    return end - start;
  }
}
