package io.lzfa.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Texts and patterns for the tests of indexes and finders, and the plain search they must match.
 */
public final class Texts {
  private static final int[] ALPHABETS = {1, 2, 2, 3, 4, 20, 70, 256};

  private Texts() {}

  public static byte[] bytes(String text) {
    return text.getBytes(ISO_8859_1);
  }

  /** Every word over the first letters, up to a length, the empty one included. */
  public static List<String> allWords(int letters, int maxLength) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < maxLength; i++) {
      for (char letter = 'a'; letter < 'a' + letters; letter++) {
        words.add(words.get(i) + letter);
      }
    }
    return words;
  }

  /** Fresh bytes, runs and copies, over an alphabet of any size that straddles the sign bit. */
  public static byte[] repetitive(Random random, int length) {
    int alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
    int stretch = 2 << random.nextInt(7);
    int hubs = random.nextInt(3);
    byte[] text = new byte[length];
    int distance = 0;
    for (int i = 0; i < length; i++) {
      if (random.nextInt(stretch) == 0) {
        int farthest = Math.min(i, 1 << random.nextInt(14));
        distance = random.nextBoolean() ? 0 : random.nextInt(farthest + 1);
      }
      // A hub is a byte that many different ones follow.
      int letter = hubs > 0 && i % 2 == 0 ? random.nextInt(hubs) : random.nextInt(alphabet);
      text[i] = distance == 0 ? (byte) (127 + letter) : text[i - distance];
    }
    return text;
  }

  /** A factor of the text, which half of the time has a byte changed or added. */
  public static byte[] pattern(Random random, byte[] text) {
    int start = random.nextInt(text.length + 1);
    int end = Math.min(text.length + 1, start + random.nextInt(2 << random.nextInt(8)));
    byte[] pattern = Arrays.copyOfRange(text, start, end);
    if (pattern.length > 0 && random.nextBoolean()) {
      pattern[random.nextInt(pattern.length)] += (byte) (random.nextInt(5) - 2);
    }
    return pattern;
  }

  public static int[] positions(byte[] text, byte[] pattern) {
    return IntStream.rangeClosed(0, text.length - pattern.length)
        .filter(at -> Arrays.equals(text, at, at + pattern.length, pattern, 0, pattern.length))
        .toArray();
  }

  /** The inputs on which string indexes tend to go quadratic. */
  public enum Hard {
    ZEROS,
    RUNS,
    A_BN,
    GROWING_RUNS,
    SHORT_PERIOD,
    LONG_PERIOD,
    FIBONACCI,
    DE_BRUIJN,
    RANDOM,
    REPEATED_BLOCK;

    public byte[] text(int length) {
      Random random = new Random(ordinal());
      StringBuilder text = new StringBuilder();
      switch (this) {
        case ZEROS -> text.append("\0".repeat(length));
        case A_BN -> text.append('a').append("b".repeat(length));
        case RUNS, GROWING_RUNS -> {
          for (int run = 1; text.length() < length; run++) {
            String letter = Character.toString(random.nextInt(256));
            text.append(this == RUNS ? letter.repeat(random.nextInt(1000)) : "a" + "b".repeat(run));
          }
        }
        case FIBONACCI -> {
          text.append("ab");
          for (int i = 1; text.length() < length; i++) {
            text.append(text.charAt(i) == 'a' ? "ab" : "a");
          }
        }
        case DE_BRUIJN -> appendDeBruijn(text, length);
        case SHORT_PERIOD -> appendPeriodic(text, length, 7, random);
        case LONG_PERIOD -> appendPeriodic(text, length, 701, random);
        case RANDOM -> appendPeriodic(text, length, length, random);
        case REPEATED_BLOCK -> appendPeriodic(text, length, length / 2, random);
      }
      return bytes(text.substring(0, length));
    }

    /** Adds a 1 whenever that makes a new word of the order's length, and else a 0. */
    private static void appendDeBruijn(StringBuilder text, int length) {
      boolean[] seen = new boolean[2 * Integer.highestOneBit(length)];
      for (int word = 0; text.length() < length; text.append(word & 1)) {
        seen[word] = true;
        word = (2 * word + 1) % seen.length;
        word -= seen[word] ? 1 : 0;
      }
    }

    private static void appendPeriodic(StringBuilder text, int length, int period, Random random) {
      for (int i = 0; i < length; i++) {
        text.append(i < period ? (char) random.nextInt(256) : text.charAt(i - period));
      }
    }
  }

  /** Random symbols mixed with copies from near and far. */
  public static byte[] repetitive(Random random, int length, int alphabet) {
    byte[] text = new byte[length];
    int distance = 0;
    for (int i = 0; i < length; i++) {
      if (random.nextInt(8) == 0) {
        distance =
            random.nextBoolean() ? 0 : random.nextInt(Math.min(i, 1 << random.nextInt(12)) + 1);
      }
      text[i] = distance == 0 ? (byte) random.nextInt(alphabet) : text[i - distance];
    }
    return text;
  }
}
