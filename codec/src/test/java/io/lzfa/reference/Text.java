package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A chunk's history, all of it, and its three repeat distances. */
final class Text {
  /** The kind of a copy whose distance is spelled out. */
  static final int NEW = 3;

  private final int window;
  private final List<Integer> repeats = new ArrayList<>(List.of(1, 2, 4));
  private byte[] bytes;
  private int position;
  private int blockStart;

  Text(int window, byte[] dictionary) {
    this.window = window;
    bytes = dictionary;
    position = dictionary.length;
  }

  void startBlock(int contentLength) {
    blockStart = position;
    bytes = Arrays.copyOf(bytes, position + contentLength);
  }

  byte[] block() {
    return Arrays.copyOfRange(bytes, blockStart, position);
  }

  int position() {
    return position;
  }

  /** How many bytes the block still lacks. */
  int missing() {
    return bytes.length - position;
  }

  int back(int distance) {
    return distance > position ? 0 : bytes[position - distance] & 0xFF;
  }

  int predicted() {
    return back(repeats.get(0));
  }

  void literal(int value) {
    require(missing() > 0, "a sequence ends within its block");
    bytes[position++] = (byte) value;
  }

  /** Only a copy of kind {@link #NEW} heeds {@code newDistance}. */
  void copy(int kind, int length, long newDistance) {
    long distance = kind == NEW ? newDistance : repeats.get(kind);
    require(distance <= window && distance <= position, "a copy starts within the window");
    repeats.remove(Math.min(kind, 2));
    repeats.add(0, (int) distance);
    for (int i = 0; i < length; i++) {
      literal(back((int) distance));
    }
  }
}
