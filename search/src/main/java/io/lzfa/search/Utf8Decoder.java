package io.lzfa.search;

import java.util.Arrays;

/**
 * Turns bytes into characters, a byte at a time. A character is a code point, or {@code STRAY + b}
 * for a byte b that is no part of a valid UTF-8 sequence, so that no input is lost or refused.
 */
final class Utf8Decoder {
  static final int STRAY = Character.MAX_CODE_POINT + 1;

  private final int[] held = new int[4];
  private final int[] decoded = new int[4];
  private int heldCount;

  static int[] decode(byte[] bytes) {
    Utf8Decoder decoder = new Utf8Decoder();
    int[] characters = new int[bytes.length];
    int length = 0;
    for (int i = 0; i <= bytes.length; i++) {
      int count = i < bytes.length ? decoder.push(bytes[i] & 0xFF) : decoder.flush();
      System.arraycopy(decoder.decoded, 0, characters, length, count);
      length += count;
    }
    return Arrays.copyOf(characters, length);
  }

  /** The number of bytes that a character came from. */
  static int length(int character) {
    if (character < 0x80 || character >= STRAY) {
      return 1;
    }
    return character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
  }

  /** The first character of {@code bytes[from, to)}, which is not empty. Nothing stays held. */
  int first(byte[] bytes, int from, int to) {
    int count = 0;
    for (int i = from; count == 0; i++) {
      count = i < to ? push(bytes[i] & 0xFF) : flush();
    }
    heldCount = 0;
    return decoded[0];
  }

  /** The number of bytes that wait for the rest of their sequence. */
  int heldBytes() {
    return heldCount;
  }

  /** One of the characters that the last call completed. All but the last are stray bytes. */
  int character(int index) {
    return decoded[index];
  }

  /** Takes a byte and returns the number of characters that it completes. */
  int push(int b) {
    if (heldCount > 0 && continues(b)) {
      held[heldCount++] = b;
      if (heldCount < (held[0] < 0xE0 ? 2 : held[0] < 0xF0 ? 3 : 4)) {
        return 0;
      }
      int codePoint = held[0] & (0x7F >> heldCount);
      for (int i = 1; i < heldCount; i++) {
        codePoint = codePoint << 6 | (held[i] & 0x3F);
      }
      heldCount = 0;
      decoded[0] = codePoint;
      return 1;
    }
    int count = flush();
    if (b >= 0xC2 && b <= 0xF4) {
      held[heldCount++] = b;
    } else {
      decoded[count++] = b < 0x80 ? b : STRAY + b;
    }
    return count;
  }

  /** Gives up the held bytes as strays, and returns their number. */
  int flush() {
    int count = heldCount;
    for (int i = 0; i < count; i++) {
      decoded[i] = STRAY + held[i];
    }
    heldCount = 0;
    return count;
  }

  /** The second byte's range rules out overlong forms, surrogates and values past U+10FFFF. */
  private boolean continues(int b) {
    int lead = heldCount == 1 ? held[0] : 0;
    int min = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int max = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    return b >= min && b <= max;
  }
}
