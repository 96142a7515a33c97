package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;

import java.util.Arrays;

/** Reads bytes and the field types. */
final class Input {
  private final byte[] bytes;
  private int position;

  Input(byte[] bytes) {
    this.bytes = bytes;
  }

  int position() {
    return position;
  }

  int remaining() {
    return bytes.length - position;
  }

  int peek() {
    require(remaining() > 0, "the input goes on");
    return bytes[position] & 0xFF;
  }

  byte[] take(int count) {
    require(count <= remaining(), "the input goes on");
    position += count;
    return since(position - count);
  }

  byte[] since(int start) {
    return Arrays.copyOfRange(bytes, start, position);
  }

  int littleEndian(int count) {
    int value = 0;
    for (int i = 0; i < count; i++) {
      value |= (take(1)[0] & 0xFF) << (8 * i);
    }
    return value;
  }

  int field(int least, int most) {
    int value = littleEndian(1);
    require(least <= value && value <= most, "a byte is in its range");
    return value;
  }

  long number() {
    long value = 0;
    for (int shift = 0; ; shift += 6) {
      int next = field(0, shift == 60 ? 7 : 0x7F);
      value |= (long) (next & 0x3F) << shift;
      if (next < 0x40) {
        require(next != 0 || shift == 0, "a number is not padded");
        return value;
      }
    }
  }

  int number(int least, int most) {
    long value = number();
    require(least <= value && value <= most, "a number is in its range");
    return (int) value;
  }

  int word() {
    int value = 0;
    for (int i = 0; i < 5; i++) {
      value |= field(0, i == 4 ? 0x0F : 0x7F) << (7 * i);
    }
    return value;
  }
}
