package io.lzfa.format.zstd.read;

import static io.lzfa.bytes.LittleEndian.getLong;
import static io.lzfa.bytes.LittleEndian.putLong;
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

  /** A store of those symbols overwrites so many more bytes, which must be its own stream's. */
  private static final int SPILL = Long.BYTES - PER_LOAD;

  private final Section stream = new Section();
  private final int[] floors = new int[STREAMS];
  private final int[] positions = new int[STREAMS];

  /** Decodes the rest of a section to so many bytes from {@code to} on. */
  void readOne(long[] table, Section in, int to, int count) throws MalformedDataException {
    finish(table, in.bytes(), BackwardBits.floor(in), BackwardBits.top(in), to, to + count);
  }

  /** The streams take turns, so that the processor overlaps their chains of lookups. */
  void readFour(long[] table, Section in, int to, int count) throws MalformedDataException {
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
    int inTurns = Math.max(0, count - 3 * share - SPILL) / PER_LOAD * PER_LOAD;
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

  private void readInTurns(long[] table, byte[] bytes, int from, int to, int share) {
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
  private static long load(long[] table, byte[] bytes, int position) {
    int turn = Integer.numberOfTrailingZeros(table.length << 1);
    return Long.rotateLeft(getLong(bytes, position >> 3), turn + (~position & 7));
  }

  /** Returns the position after them. The symbols enter a word from the top; lengths fall out. */
  private static int readFive(long[] table, byte[] bytes, int position, int at) {
    int mask = table.length - 1;
    long word = load(table, bytes, position);
    long a = table[(int) word & mask];
    word = Long.rotateLeft(word, (int) a);
    long b = table[(int) word & mask];
    word = Long.rotateLeft(word, (int) b);
    long c = table[(int) word & mask];
    word = Long.rotateLeft(word, (int) c);
    long d = table[(int) word & mask];
    word = Long.rotateLeft(word, (int) d);
    long e = table[(int) word & mask];
    putLong(bytes, at, ((((a >>> 8 | b) >>> 8 | c) >>> 8 | d) >>> 8 | e) >>> (8 * SPILL));
    return position - (int) (a + b + c + d + e);
  }

  private static void finish(long[] table, byte[] bytes, int floor, int top, int from, int to)
      throws MalformedDataException {
    int position = top;
    int at = from;
    for (; ((position - floor) | (to - Long.BYTES - at)) >= 0; at += PER_LOAD) {
      position = readFive(table, bytes, position, at);
    }
    for (; ((position - floor) | (to - 1 - at)) >= 0; at++) {
      long entry = table[(int) load(table, bytes, position) & (table.length - 1)];
      bytes[at] = (byte) (entry >>> 56);
      position -= (int) entry;
    }
    BackwardBits.require(position == floor);
  }
}
