package io.lzfa.cli.grep.input;

import io.lzfa.cli.format.Signature;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The marks by which a text names its encoding. UTF-32's come first, as one starts with another.
 */
@SuppressWarnings("ImmutableEnumChecker") // A signature is immutable.
public enum ByteOrderMark {
  UTF_32LE("fffe0000"),
  UTF_32BE("0000feff"),
  UTF_16LE("fffe"),
  UTF_16BE("feff"),
  UTF_8("efbbbf");

  /** Read as UTF-16, one in 32 units of random bytes is half a surrogate pair. */
  private static final int CHARACTERS_PER_FAULT = 100;

  /** The bytes that must alternate with zeros before unmarked text is suspected to be UTF-16. */
  private static final int SUSPECT_LENGTH = 12;

  private final Signature signature;

  ByteOrderMark(String digits) {
    signature = new Signature(digits);
  }

  /** A whole small file in UTF-8, with no mark. One that belies its mark is refused. */
  public static byte[] readAsUtf8(InputStream file) throws IOException {
    Head head = new Head(file, (byte) '\n');
    ByteOrderMark mark = leading(head);
    byte[] rest = head.from(mark == null ? 0 : mark.length()).readAllBytes();
    if (mark == null || mark == UTF_8) {
      return rest;
    }
    try {
      String text = mark.charset().newDecoder().decode(ByteBuffer.wrap(rest)).toString();
      return text.getBytes(StandardCharsets.UTF_8);
    } catch (CharacterCodingException e) {
      String name = mark.charset().name();
      throw new IOException("it starts as " + name + " does, but is not valid " + name, e);
    }
  }

  /** The mark of a text; null also for other data that merely starts with such bytes. */
  static @Nullable ByteOrderMark of(Head head) {
    ByteOrderMark mark = leading(head);
    if (mark == null || mark == UTF_8) {
      return mark;
    }
    boolean bareLineFeed = head.at(head.length() - 1) == '\n' && head.indexOf(0) < 0;
    String text = new String(head.bytes(), 0, head.length(), mark.charset());
    long faults = text.chars().filter(c -> c == 0xFFFD).count();
    // The head may end within a character.
    return bareLineFeed || faults > 1 + text.length() / CHARACTERS_PER_FAULT ? null : mark;
  }

  private static @Nullable ByteOrderMark leading(Head head) {
    for (ByteOrderMark mark : values()) {
      if (mark.signature.starts(head.bytes(), head.length())) {
        return mark;
      }
    }
    return null;
  }

  /** Whether a text starts as ASCII does in UTF-16 of either order. */
  static boolean seemsMissing(Head head) {
    int high = head.length() > 0 && head.at(0) == 0 ? 0 : 1;
    for (int i = 0; i < SUSPECT_LENGTH; i += 2) {
      if (i + 1 >= head.length() || head.at(i + high) != 0 || !isPlain(head.at(i + 1 - high))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPlain(int c) {
    return (c >= ' ' && c <= '~') || c == '\t' || c == '\n' || c == '\r';
  }

  int length() {
    return signature.length();
  }

  /** The text after this mark. */
  InputStream toUtf8(Head head) {
    return this == UTF_8 ? head.from(length()) : new Transcoder(head.from(length()), charset());
  }

  private Charset charset() {
    return Charset.forName(name().replace('_', '-'));
  }
}
