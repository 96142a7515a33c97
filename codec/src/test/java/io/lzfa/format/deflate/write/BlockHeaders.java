package io.lzfa.format.deflate.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Walks raw Deflate bit by bit, as RFC 1951 describes it, for what an inflater does not show. */
final class BlockHeaders {
  static final int STORED = 0;
  static final int FIXED = 1;
  static final int DYNAMIC = 2;

  /** A block, with the word lengths of its three codes if it is dynamic. */
  record Block(int type, int contentStart, long bits, List<int[]> codes) {}

  private static final int[] ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private final byte[] stream;
  private int bit;
  private int content;

  private BlockHeaders(byte[] stream) {
    this.stream = stream;
  }

  static List<Block> of(byte[] stream) {
    BlockHeaders in = new BlockHeaders(stream);
    List<Block> blocks = new ArrayList<>();
    for (boolean last = false; !last; ) {
      int firstBit = in.bit;
      int start = in.content;
      last = in.bits(1) == 1;
      int type = in.bits(2);
      List<int[]> codes = in.block(type);
      blocks.add(new Block(type, start, in.bit - firstBit, codes));
    }
    return blocks;
  }

  private List<int[]> block(int type) {
    if (type == STORED) {
      bits(-bit & 7);
      int length = bits(16);
      bit += 16 + 8 * length;
      content += length;
      return List.of();
    }
    if (type == FIXED) {
      int[] lengths = new int[288];
      Arrays.setAll(lengths, s -> s < 144 ? 8 : s < 256 ? 9 : s < 280 ? 7 : 8);
      int[] distances = new int[32];
      Arrays.fill(distances, 5);
      tokens(words(lengths), words(distances));
      return List.of();
    }
    int first = 257 + bits(5);
    int[] all = new int[first + 1 + bits(5)];
    int[] header = new int[ORDER.length];
    int listed = 4 + bits(4);
    for (int i = 0; i < listed; i++) {
      header[ORDER[i]] = bits(3);
    }
    Map<Integer, Integer> words = words(header);
    for (int at = 0; at < all.length; ) {
      int symbol = symbol(words);
      int run = symbol < 16 ? 1 : symbol < 18 ? 3 + bits(symbol - 14) : 11 + bits(7);
      Arrays.fill(all, at, at + run, symbol < 16 ? symbol : symbol == 16 ? all[at - 1] : 0);
      at += run;
    }
    int[] lengths = Arrays.copyOf(all, first);
    int[] distances = Arrays.copyOfRange(all, first, all.length);
    tokens(words(lengths), words(distances));
    return List.of(header, lengths, distances);
  }

  private void tokens(Map<Integer, Integer> lengths, Map<Integer, Integer> distances) {
    for (int symbol = symbol(lengths); symbol != 256; symbol = symbol(lengths)) {
      if (symbol < 256) {
        content++;
        continue;
      }
      if (symbol < 265 || symbol == 285) {
        content += symbol == 285 ? 258 : symbol - 254;
      } else {
        int extra = (symbol - 261) / 4;
        content += 3 + ((4 + (symbol - 261) % 4) << extra) + bits(extra);
      }
      bits(Math.max(0, symbol(distances) / 2 - 1));
    }
  }

  /** Symbols by their words, each under a leading 1. */
  private static Map<Integer, Integer> words(int[] lengths) {
    Map<Integer, Integer> words = new HashMap<>();
    int next = 0;
    for (int length = 1; length <= 15; length++, next <<= 1) {
      for (int symbol = 0; symbol < lengths.length; symbol++) {
        if (lengths[symbol] == length) {
          words.put(1 << length | next++, symbol);
        }
      }
    }
    return words;
  }

  private int symbol(Map<Integer, Integer> words) {
    int word = 1;
    while (!words.containsKey(word)) {
      word = word << 1 | bits(1);
    }
    return words.get(word);
  }

  private int bits(int count) {
    int value = 0;
    for (int i = 0; i < count; i++, bit++) {
      value |= (stream[bit >>> 3] >>> (bit & 7) & 1) << i;
    }
    return value;
  }
}
