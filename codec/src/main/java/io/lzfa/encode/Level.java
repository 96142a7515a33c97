package io.lzfa.encode;

import io.lzfa.match.FinderKind;

/** What a compression level chooses. */
public record Level(int window, int chunkSize, FinderKind finder) {
  public static Level of(int number) {
    return new Level(16 << 20, 32 << 20, number < 4 ? FinderKind.HASH : FinderKind.AUTOMATON);
  }
}
