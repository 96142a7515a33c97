package io.lzfa.search;

import java.util.regex.PatternSyntaxException;

/** A position in the characters of one expression, for the parsers. */
final class PatternReader {
  static final int END = -1;

  private final int[] characters;
  private int position;

  PatternReader(byte[] expression) {
    characters = Utf8Decoder.decode(expression);
  }

  int position() {
    return position;
  }

  void moveTo(int newPosition) {
    position = newPosition;
  }

  int peek(int ahead) {
    return position + ahead < characters.length ? characters[position + ahead] : END;
  }

  int next() {
    return position < characters.length ? characters[position++] : END;
  }

  /** Passes the next character if it is the given one. */
  boolean take(char expected) {
    boolean found = peek(0) == expected;
    if (found) {
      position++;
    }
    return found;
  }

  /** The characters from {@code from} up to the position. */
  String textSince(int from) {
    return text(from, position);
  }

  /** An error at the character just read. */
  PatternSyntaxException error(String description) {
    return new PatternSyntaxException(
        description, text(0, characters.length), text(0, Math.max(0, position - 1)).length());
  }

  private String text(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int i = from; i < to; i++) {
      text.appendCodePoint(characters[i] < Utf8Decoder.STRAY ? characters[i] : 0xFFFD);
    }
    return text.toString();
  }
}
