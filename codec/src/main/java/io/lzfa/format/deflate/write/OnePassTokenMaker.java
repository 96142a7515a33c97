package io.lzfa.format.deflate.write;

import io.lzfa.bytes.Loops;

/** A maker whose tokens are final as it takes each stretch. */
abstract sealed class OnePassTokenMaker implements TokenMaker
    permits FastTokenMaker, ChainTokenMaker {
  private final BlockSplitter splitter;
  private final Tokens tokens = new Tokens();

  /** How many tokens wait. */
  int size;

  OnePassTokenMaker(DeflateLevel level, BlockCode code) {
    splitter = new BlockSplitter(code, level.cutSpacing());
  }

  /** The array of the tokens, with room for so many more. */
  final int[] reserve(int more) {
    tokens.resize(size);
    return tokens.reserve(more);
  }

  final void addLiterals(byte[] text, int from, int to, int[] out) {
    int count = size;
    for (int at = from; Loops.isBelow(at, to); at++) {
      out[count++] = Tokens.literal(text[at]);
    }
    size = count;
  }

  @Override
  public final Tokens finish(byte[] text, Blocks blocks) {
    tokens.resize(size);
    size = 0;
    splitter.split(tokens, blocks);
    return tokens;
  }
}
