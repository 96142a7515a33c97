package io.lzfa.brotli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.lzfa.Samples;
import io.lzfa.format.brotli.spec.StaticDictionary;
import io.lzfa.format.brotli.spec.Transform;
import java.util.Arrays;
import java.util.Random;

/** Seeded content that calls for each of Brotli's means. */
public final class Contents {
  private static final StaticDictionary DICTIONARY = StaticDictionary.load();

  private Contents() {}

  /** A dictionary word under a transform. */
  public static byte[] cite(int length, int index, Transform transform) {
    return Samples.concat(
        transform.prefix().getBytes(ISO_8859_1),
        Transform.change(transform.change(), DICTIONARY.word(length, index)),
        transform.suffix().getBytes(ISO_8859_1));
  }

  /** Any words under any transforms. */
  public static byte[] words(int length, Random random) {
    byte[] content = new byte[length];
    for (int at = 0; at < length; ) {
      int wordLength = random.nextInt(StaticDictionary.MIN_LENGTH, StaticDictionary.MAX_LENGTH + 1);
      int index = random.nextInt(StaticDictionary.count(wordLength));
      byte[] word =
          cite(wordLength, index, Transform.ALL.get(random.nextInt(Transform.ALL.size())));
      System.arraycopy(word, 0, content, at, Math.min(word.length, length - at));
      at += word.length;
    }
    return content;
  }

  /** Pieces of many kinds and lengths, one after the other. */
  public static byte[] patchwork(int length, Random random) {
    byte[] content = new byte[length];
    for (int at = 0; at < length; ) {
      int size = Math.min(length - at, 1 + random.nextInt(1 << random.nextInt(17)));
      if (at > 0 && random.nextInt(3) == 0) {
        repeat(content, at, at + size, random);
      } else {
        System.arraycopy(piece(size, random), 0, content, at, size);
      }
      at += size;
    }
    return content;
  }

  private static byte[] piece(int length, Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> Samples.text(length, random.nextLong());
      case 1 -> Samples.machineCode(length, random.nextLong());
      case 2 -> Samples.samples(length, random.nextLong());
      case 3 -> Samples.random(length, random.nextLong());
      case 4 -> words(length, random);
      default -> fewSymbols(length, random);
    };
  }

  private static byte[] fewSymbols(int length, Random random) {
    byte[] symbols = Samples.random(1 + random.nextInt(6), random.nextLong());
    byte[] content = new byte[length];
    for (int at = 0; at < length; at++) {
      content[at] = symbols[random.nextInt(1 + random.nextInt(symbols.length))];
    }
    return content;
  }

  /** Repeats earlier bytes with edits, from about as far back as some window reaches. */
  private static void repeat(byte[] content, int from, int to, Random random) {
    int distance = (1 << random.nextInt(18)) - random.nextInt(20);
    int rarity = 4 << random.nextInt(14);
    for (int at = from; at < to; at++) {
      boolean edit = random.nextInt(rarity) == 0;
      distance = Math.max(1, Math.min(at, distance + (edit ? random.nextInt(-4, 5) : 0)));
      content[at] = edit ? (byte) random.nextInt() : content[at - distance];
    }
  }

  /** A piece again and again, with a changed byte now and then. */
  static byte[] cycled(byte[] piece, int length) {
    byte[] content = Arrays.copyOf(piece, length);
    for (int at = piece.length; at < length; at++) {
      content[at] = at % 50_021 == 0 ? (byte) (at >> 4) : content[at - piece.length];
    }
    return content;
  }
}
