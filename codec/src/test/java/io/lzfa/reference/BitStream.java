package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;

/** A part of a table-coded block: tANS symbols and raw bits. */
final class BitStream {
  private final byte[] bytes;
  private int position;
  private int state;

  BitStream(byte[] bytes, int stateBits) {
    this.bytes = bytes;
    require(bytes.length > 0 && bytes[0] != 0, "a bit stream has a 1 in its first byte");
    int padding;
    do {
      padding = bits(1);
    } while (padding == 0);
    state = bits(stateBits);
  }

  int bits(int count) {
    require(position + count <= 8 * bytes.length, "a bit stream is not read past its end");
    int value = 0;
    for (int i = 0; i < count; i++, position++) {
      value = 2 * value + (bytes[position / 8] >> (7 - position % 8) & 1);
    }
    return value;
  }

  int symbol(Table table) {
    int symbol = table.symbols[state];
    int x = table.ranks[state];
    while (x < table.symbols.length) {
      x = 2 * x + bits(1);
    }
    state = x - table.symbols.length;
    return symbol;
  }

  void end() {
    require(position == 8 * bytes.length && state == 0, "a bit stream ends used up, in state 0");
  }
}
