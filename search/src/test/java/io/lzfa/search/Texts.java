package io.lzfa.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Seeded texts, the naive matcher, and a driver that cuts a text into random buffers. */
final class Texts {
  record Match(long end, int word) {}

  private Texts() {}

  /** The letters straddle the sign bit of a byte. */
  static byte letter(Random random, int letters) {
    return (byte) (0x7F + random.nextInt(letters));
  }

  static byte[] random(Random random, int length, int letters) {
    byte[] text = new byte[length];
    for (int i = 0; i < length; i++) {
      text[i] = letter(random, letters);
    }
    return text;
  }

  /** A word that copies itself at a few distances, so that it has nested periods and borders. */
  static byte[] repetitive(Random random, int length, int letters) {
    byte[] word = random(random, length, letters);
    for (int i = 1 + random.nextInt(3); i < length; i += random.nextInt(2)) {
      int distance = random.nextBoolean() ? i : 1 + random.nextInt(i);
      for (int end = Math.min(length, i + 1 + random.nextInt(4 * i)); i < end; i++) {
        word[i] = word[i - distance];
      }
    }
    return word;
  }

  /** A text made of whole copies, prefixes and suffixes of a word, and a few other letters. */
  static byte[] around(Random random, byte[] word, int length, int letters) {
    byte[] text = random(random, length, letters);
    for (int i = 0; i < length; i += random.nextInt(8) == 0 ? 1 : 0) {
      int from = random.nextBoolean() ? 0 : random.nextInt(word.length);
      int to = random.nextBoolean() ? word.length : from + 1 + random.nextInt(word.length - from);
      int count = Math.min(to - from, length - i);
      System.arraycopy(word, from, text, i, count);
      i += count;
    }
    return text;
  }

  static int[] naiveStarts(byte[] word, byte[] text) {
    return IntStream.rangeClosed(0, text.length - word.length)
        .filter(i -> Arrays.equals(word, 0, word.length, text, i, i + word.length))
        .toArray();
  }

  /** Feeds each piece from the middle of a buffer of its own, between bytes that are not text. */
  static List<Match> search(Function<MatchListener, Search> start, byte[] text, Random random) {
    List<Match> matches = new ArrayList<>();
    Search search = start.apply((end, word) -> matches.add(new Match(end, word)));
    int maxPiece = 1 << random.nextInt(12);
    for (int i = 0; i < text.length; ) {
      int length = Math.min(text.length - i, random.nextInt(maxPiece + 1));
      int offset = random.nextInt(3);
      byte[] buffer = random(random, offset + length + random.nextInt(3), 2);
      System.arraycopy(text, i, buffer, offset, length);
      search.feed(buffer, offset, length);
      i += length;
    }
    search.finish();
    return matches;
  }
}
