package io.lzfa.format.zstd.read;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.format.zstd.spec.HuffmanTree.MAX_DEPTH;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Section;

/**
 * Decodes streams of literals by a {@link HuffmanTable}, into the array that holds the streams. The
 * word of bits is rotated rather than shifted, so that the next index is always its lowest bits.
 */
final class HuffmanStreams {
  private static final int STREAMS = 4;
  private static final int PER_LOAD = BackwardBits.PER_LOAD / MAX_DEPTH;

  private final Section stream = new Section();
  private final int[] floors = new int[STREAMS];
  private final int[] positions = new int[STREAMS];

  /** Decodes the rest of a section to so many bytes from {@code to} on. */
  void readOne(char[] table, Section in, int to, int count) throws MalformedDataException {
    finish(table, in.bytes(), BackwardBits.floor(in), BackwardBits.top(in), to, to + count);
  }

  /** The streams take turns, so that the processor overlaps their chains of lookups. */
  void readFour(char[] table, Section in, int to, int count) throws MalformedDataException {
    if (count < Frames.MIN_FOUR_STREAMS) {
      throw new MalformedDataException("too few literals for four streams");
    }
    byte[] bytes = in.bytes();
    int sizes = in.take(Frames.JUMP_TABLE_BYTES);
    for (int i = 0; i < STREAMS; i++) {
      in.split(i < 3 ? (int) Frames.number(bytes, sizes + 2 * i, 2) : in.remaining(), stream);
      floors[i] = BackwardBits.floor(stream);
      positions[i] = BackwardBits.top(stream);
    }
    int share = (count + 3) / STREAMS;
    int inTurns = (count - 3 * share) / PER_LOAD * PER_LOAD;
    for (int done = 0; done < inTurns; ) {
      int step = Math.min(inTurns - done, BackwardBits.UNCHECKED_LOADS * PER_LOAD);
      readInTurns(table, bytes, to + done, to + done + step, share);
      done += step;
      for (int i = 0; i < STREAMS; i++) {
        BackwardBits.require(positions[i] >= floors[i]);
      }
    }
    for (int i = 0; i < STREAMS; i++) {
      int end = to + Math.min(count, (i + 1) * share);
      finish(table, bytes, floors[i], positions[i], to + i * share + inTurns, end);
    }
  }

  private void readInTurns(char[] table, byte[] bytes, int from, int to, int share) {
    int first = positions[0];
    int second = positions[1];
    int third = positions[2];
    int fourth = positions[3];
    for (int at = from; at < to; at += PER_LOAD) {
      first = readFive(table, bytes, first, at);
      second = readFive(table, bytes, second, at + share);
      third = readFive(table, bytes, third, at + 2 * share);
      fourth = readFive(table, bytes, fourth, at + 3 * share);
    }
    positions[0] = first;
    positions[1] = second;
    positions[2] = third;
    positions[3] = fourth;
  }

  /** The word at a position, with the first index lowest. */
  private static long load(char[] table, byte[] bytes, int position) {
    int depth = Integer.numberOfTrailingZeros(table.length);
    // Without the mask, JDK 17 folds the sum into two shifts and no longer sees a rotation.
    return Long.rotateLeft(getLong(bytes, position >> 3), (depth + 8 - (position & 7)) & 0x7F);
  }

  /** Returns the position after them. A rotation heeds only the bits that hold the length. */
  private static int readFive(char[] table, byte[] bytes, int position, int at) {
    int mask = table.length - 1;
    long word = load(table, bytes, position);
    int a = table[(int) word & mask];
    word = Long.rotateLeft(word, a);
    bytes[at] = (byte) (a >>> 8);
    int b = table[(int) word & mask];
    word = Long.rotateLeft(word, b);
    bytes[at + 1] = (byte) (b >>> 8);
    int c = table[(int) word & mask];
    word = Long.rotateLeft(word, c);
    bytes[at + 2] = (byte) (c >>> 8);
    int d = table[(int) word & mask];
    word = Long.rotateLeft(word, d);
    bytes[at + 3] = (byte) (d >>> 8);
    int e = table[(int) word & mask];
    bytes[at + 4] = (byte) (e >>> 8);
    return position - ((a + b + c + d + e) & 0xFF);
  }

  private static void finish(char[] table, byte[] bytes, int floor, int top, int from, int to)
      throws MalformedDataException {
    int position = top;
    int at = from;
    for (; ((position - floor) | (to - PER_LOAD - at)) >= 0; at += PER_LOAD) {
      position = readFive(table, bytes, position, at);
    }
    for (; ((position - floor) | (to - 1 - at)) >= 0; at++) {
      int entry = table[(int) load(table, bytes, position) & (table.length - 1)];
      bytes[at] = (byte) (entry >>> 8);
      position -= entry & 0xFF;
    }
    BackwardBits.require(position == floor);
  }
}
