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
    byte[] changed = new byte[word.length];
    int length = change(change, word, 0, word.length, changed, 0);
    return length == word.length ? changed : Arrays.copyOf(changed, length);
  }

  /** Writes this form of a word at the start of {@code out}, and returns its length. */
  int write(byte[] words, int from, int length, byte[] out) {
    return append(suffix, out, change(change, words, from, length, out, append(prefix, out, 0)));
  }

  private static int append(String affix, byte[] out, int to) {
    for (int i = 0; i < affix.length(); i++) {
      out[to + i] = (byte) affix.charAt(i);
    }
    return to + affix.length();
  }

  /** Returns where the changed word ends. */
  private static int change(int change, byte[] words, int from, int length, byte[] out, int to) {
    int omitted = change < omitFirst(1) ? 0 : (change - omitFirst(1)) % MAX_OMITTED + 1;
    int kept = Math.max(0, length - omitted);
    System.arraycopy(words, change < omitLast(1) ? from + length - kept : from, out, to, kept);
    int end = to + (change == FERMENT_ALL ? kept : change == FERMENT_FIRST ? 1 : 0);
    for (int at = to; at < end; ) {
      at += ferment(out, at, to + kept);
    }
    return to + kept;
  }

  /** Changes the case of one UTF-8 character, roughly, and returns its length. */
  private static int ferment(byte[] word, int at, int end) {
    int lead = word[at] & 0xFF;
    int length = lead < 192 ? 1 : lead < 224 ? 2 : 3;
    int last = at + length - 1;
    if (last < end && (length > 1 || (lead >= 'a' && lead <= 'z'))) {
      word[last] = (byte) (word[last] ^ (length == 3 ? 5 : 32));
    }
    return length;
  }
}
