package io.lzfa.format.brotli.spec;

import java.util.Arrays;
import java.util.List;

/**
 * One of the forms in which a dictionary word can be cited (section 8 and appendix B). Each
 * character of the prefix and the suffix stands for a byte.
 *
 * @param change the elementary transform of the word itself, in appendix B's numbering
 */
public record Transform(String prefix, int change, String suffix) {
  public static final int IDENTITY = 0;
  public static final int FERMENT_FIRST = 1;
  public static final int FERMENT_ALL = 2;
  public static final int MAX_OMITTED = 9;
  public static final int CHANGES = 3 + 2 * MAX_OMITTED;

  /** In the order of their numbers. */
  public static final List<Transform> ALL =
      List.of(
          new Transform("", IDENTITY, ""),
          new Transform("", IDENTITY, " "),
          new Transform(" ", IDENTITY, " "),
          new Transform("", omitFirst(1), ""),
          new Transform("", FERMENT_FIRST, " "),
          new Transform("", IDENTITY, " the "),
          new Transform(" ", IDENTITY, ""),
          new Transform("s ", IDENTITY, " "),
          new Transform("", IDENTITY, " of "),
          new Transform("", FERMENT_FIRST, ""),
          new Transform("", IDENTITY, " and "),
          new Transform("", omitFirst(2), ""),
          new Transform("", omitLast(1), ""),
          new Transform(", ", IDENTITY, " "),
          new Transform("", IDENTITY, ", "),
          new Transform(" ", FERMENT_FIRST, " "),
          new Transform("", IDENTITY, " in "),
          new Transform("", IDENTITY, " to "),
          new Transform("e ", IDENTITY, " "),
          new Transform("", IDENTITY, "\""),
          new Transform("", IDENTITY, "."),
          new Transform("", IDENTITY, "\">"),
          new Transform("", IDENTITY, "\n"),
          new Transform("", omitLast(3), ""),
          new Transform("", IDENTITY, "]"),
          new Transform("", IDENTITY, " for "),
          new Transform("", omitFirst(3), ""),
          new Transform("", omitLast(2), ""),
          new Transform("", IDENTITY, " a "),
          new Transform("", IDENTITY, " that "),
          new Transform(" ", FERMENT_FIRST, ""),
          new Transform("", IDENTITY, ". "),
          new Transform(".", IDENTITY, ""),
          new Transform(" ", IDENTITY, ", "),
          new Transform("", omitFirst(4), ""),
          new Transform("", IDENTITY, " with "),
          new Transform("", IDENTITY, "'"),
          new Transform("", IDENTITY, " from "),
          new Transform("", IDENTITY, " by "),
          new Transform("", omitFirst(5), ""),
          new Transform("", omitFirst(6), ""),
          new Transform(" the ", IDENTITY, ""),
          new Transform("", omitLast(4), ""),
          new Transform("", IDENTITY, ". The "),
          new Transform("", FERMENT_ALL, ""),
          new Transform("", IDENTITY, " on "),
          new Transform("", IDENTITY, " as "),
          new Transform("", IDENTITY, " is "),
          new Transform("", omitLast(7), ""),
          new Transform("", omitLast(1), "ing "),
          new Transform("", IDENTITY, "\n\t"),
          new Transform("", IDENTITY, ":"),
          new Transform(" ", IDENTITY, ". "),
          new Transform("", IDENTITY, "ed "),
          new Transform("", omitFirst(9), ""),
          new Transform("", omitFirst(7), ""),
          new Transform("", omitLast(6), ""),
          new Transform("", IDENTITY, "("),
          new Transform("", FERMENT_FIRST, ", "),
          new Transform("", omitLast(8), ""),
          new Transform("", IDENTITY, " at "),
          new Transform("", IDENTITY, "ly "),
          new Transform(" the ", IDENTITY, " of "),
          new Transform("", omitLast(5), ""),
          new Transform("", omitLast(9), ""),
          new Transform(" ", FERMENT_FIRST, ", "),
          new Transform("", FERMENT_FIRST, "\""),
          new Transform(".", IDENTITY, "("),
          new Transform("", FERMENT_ALL, " "),
          new Transform("", FERMENT_FIRST, "\">"),
          new Transform("", IDENTITY, "=\""),
          new Transform(" ", IDENTITY, "."),
          new Transform(".com/", IDENTITY, ""),
          new Transform(" the ", IDENTITY, " of the "),
          new Transform("", FERMENT_FIRST, "'"),
          new Transform("", IDENTITY, ". This "),
          new Transform("", IDENTITY, ","),
          new Transform(".", IDENTITY, " "),
          new Transform("", FERMENT_FIRST, "("),
          new Transform("", FERMENT_FIRST, "."),
          new Transform("", IDENTITY, " not "),
          new Transform(" ", IDENTITY, "=\""),
          new Transform("", IDENTITY, "er "),
          new Transform(" ", FERMENT_ALL, " "),
          new Transform("", IDENTITY, "al "),
          new Transform(" ", FERMENT_ALL, ""),
          new Transform("", IDENTITY, "='"),
          new Transform("", FERMENT_ALL, "\""),
          new Transform("", FERMENT_FIRST, ". "),
          new Transform(" ", IDENTITY, "("),
          new Transform("", IDENTITY, "ful "),
          new Transform(" ", FERMENT_FIRST, ". "),
          new Transform("", IDENTITY, "ive "),
          new Transform("", IDENTITY, "less "),
          new Transform("", FERMENT_ALL, "'"),
          new Transform("", IDENTITY, "est "),
          new Transform(" ", FERMENT_FIRST, "."),
          new Transform("", FERMENT_ALL, "\">"),
          new Transform(" ", IDENTITY, "='"),
          new Transform("", FERMENT_FIRST, ","),
          new Transform("", IDENTITY, "ize "),
          new Transform("", FERMENT_ALL, "."),
          new Transform("\302\240", IDENTITY, ""),
          new Transform(" ", IDENTITY, ","),
          new Transform("", FERMENT_FIRST, "=\""),
          new Transform("", FERMENT_ALL, "=\""),
          new Transform("", IDENTITY, "ous "),
          new Transform("", FERMENT_ALL, ", "),
          new Transform("", FERMENT_FIRST, "='"),
          new Transform(" ", FERMENT_FIRST, ","),
          new Transform(" ", FERMENT_ALL, "=\""),
          new Transform(" ", FERMENT_ALL, ", "),
          new Transform("", FERMENT_ALL, ","),
          new Transform("", FERMENT_ALL, "("),
          new Transform("", FERMENT_ALL, ". "),
          new Transform(" ", FERMENT_ALL, "."),
          new Transform("", FERMENT_ALL, "='"),
          new Transform(" ", FERMENT_ALL, ". "),
          new Transform(" ", FERMENT_FIRST, "=\""),
          new Transform(" ", FERMENT_ALL, "='"),
          new Transform(" ", FERMENT_FIRST, "='"));

  public static int omitFirst(int count) {
    return FERMENT_ALL + count;
  }

  public static int omitLast(int count) {
    return FERMENT_ALL + MAX_OMITTED + count;
  }

  /** A word after an elementary transform. */
  public static byte[] change(int change, byte[] word) {
    if (change >= omitLast(1)) {
      return Arrays.copyOf(word, Math.max(0, word.length - (change - omitLast(0))));
    }
    if (change >= omitFirst(1)) {
      return Arrays.copyOfRange(word, Math.min(word.length, change - omitFirst(0)), word.length);
    }
    byte[] changed = word.clone();
    int end = change == FERMENT_ALL ? word.length : change == FERMENT_FIRST ? 1 : 0;
    int at = 0;
    while (at < end) {
      at += ferment(changed, at);
    }
    return changed;
  }

  /** Changes the case of one UTF-8 character, roughly, and returns its length. */
  private static int ferment(byte[] word, int at) {
    int lead = word[at] & 0xFF;
    int length = lead < 192 ? 1 : lead < 224 ? 2 : 3;
    int last = at + length - 1;
    if (last < word.length && (length > 1 || (lead >= 'a' && lead <= 'z'))) {
      word[last] = (byte) (word[last] ^ (length == 3 ? 5 : 32));
    }
    return length;
  }
}
