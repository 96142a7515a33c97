package io.lzfa.format.zstd.read;

import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_DEPTH;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.format.zstd.spec.Section;
import java.util.Arrays;

/** Decodes literals. The next 11 bits index an entry, which is {@code symbol << 8 | length}. */
final class HuffmanTable {
  private static final int INDEX_SHIFT = Long.SIZE - MAX_DEPTH;
  private static final int PER_LOAD = BackwardBits.PER_LOAD / MAX_DEPTH;

  private final char[] entries = new char[1 << MAX_DEPTH];

  HuffmanTable fill(HuffmanTree tree) {
    int[] words = tree.firstWords();
    for (int symbol = 0; symbol < tree.symbols(); symbol++) {
      int length = tree.length(symbol);
      if (length > 0) {
        int from = words[length];
        words[length] += 1 << (MAX_DEPTH - length);
        Arrays.fill(entries, from, words[length], (char) (symbol << 8 | length));
      }
    }
    return this;
  }

  void readOneStream(Section in, byte[] out, int count) throws MalformedDataException {
    finish(in.bytes(), in.next(), in.streamBits(), out, 0, count);
  }

  /** The streams take turns, so that the processor overlaps their chains of lookups. */
  void readFourStreams(Section in, byte[] out, int count) throws MalformedDataException {
    if (count < Frames.MIN_FOUR_STREAMS) {
      throw new MalformedDataException("too few literals for four streams");
    }
    Section sizes = in.split(Frames.JUMP_TABLE_BYTES);
    int start = in.next();
    int[] starts = new int[4];
    int[] positions = new int[4];
    for (int i = 0; i < 4; i++) {
      Section stream = in.split(i < 3 ? sizes.readNumber(2) : in.remaining());
      starts[i] = stream.next();
      positions[i] = BackwardBits.open(stream, start);
    }
    int share = (count + 3) / 4;
    int done = readInTurns(in.bytes(), start, positions, out, share, count - 3 * share);
    for (int i = 0; i < 4; i++) {
      int position = positions[i] - 8 * (starts[i] - start);
      int to = Math.min(count, (i + 1) * share);
      finish(in.bytes(), starts[i], position, out, i * share + done, to);
    }
  }

  private int readInTurns(
      byte[] in, int start, int[] positions, byte[] out, int share, int shortest) {
    char[] table = entries;
    int first = positions[0];
    int second = positions[1];
    int third = positions[2];
    int fourth = positions[3];
    int done = 0;
    while ((first | second | third | fourth | (shortest - Long.BYTES - done)) >= 0) {
      first -= readFive(table, BackwardBits.load(in, start, first), out, done);
      second -= readFive(table, BackwardBits.load(in, start, second), out, done + share);
      third -= readFive(table, BackwardBits.load(in, start, third), out, done + 2 * share);
      fourth -= readFive(table, BackwardBits.load(in, start, fourth), out, done + 3 * share);
      done += PER_LOAD;
    }
    positions[0] = first;
    positions[1] = second;
    positions[2] = third;
    positions[3] = fourth;
    return done;
  }

  /** Stores five literals and three bytes of no meaning, and returns the bits that they took. */
  private static int readFive(char[] table, long word, byte[] out, int at) {
    // A shift looks only at the low bits of its count, where the length is.
    int a = table[(int) (word >>> INDEX_SHIFT)];
    long bits = word << a;
    int b = table[(int) (bits >>> INDEX_SHIFT)];
    bits <<= b;
    int c = table[(int) (bits >>> INDEX_SHIFT)];
    bits <<= c;
    int d = table[(int) (bits >>> INDEX_SHIFT)];
    bits <<= d;
    int e = table[(int) (bits >>> INDEX_SHIFT)];
    long last = (long) (d >>> 8 | (e & 0xFF00)) << 24;
    LittleEndian.putLong(out, at, a >>> 8 | (b & 0xFF00) | (c & 0xFF00) << 8 | last);
    return (a + b + c + d + e) & 0xFF;
  }

  private void finish(byte[] in, int start, int position, byte[] out, int from, int to)
      throws MalformedDataException {
    int left = position;
    int at = from;
    for (; (left | (to - Long.BYTES - at)) >= 0; at += PER_LOAD) {
      left -= readFive(entries, BackwardBits.load(in, start, left), out, at);
    }
    for (; at < to && left >= 0; at++) {
      int entry = entries[(int) (BackwardBits.load(in, start, left) >>> INDEX_SHIFT)];
      out[at] = (byte) (entry >>> 8);
      left -= entry & 0xFF;
    }
    if (left != 0) {
      throw BackwardBits.notUsedUp();
    }
  }
}
