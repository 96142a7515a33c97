package io.lzfa.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The POSIX character classes and letter case, as a UTF-8 locale defines them from Unicode. */
final class CharClasses {
  /** Each class costs a pass over Unicode, so it is built when first named. */
  private static final Map<String, CharSet> BUILT = new ConcurrentHashMap<>();

  private CharClasses() {}

  /** The class {@code [:name:]}, or null if POSIX has none of that name. */
  static @Nullable CharSet named(String name) {
    IntPredicate test =
        switch (name) {
          case "alnum" -> CharClasses::isAlnum;
          case "alpha" -> c -> isAlnum(c) && !isDigit(c);
          case "blank" -> c -> c == '\t' || (isSpace(c) && !isControl(c));
          case "cntrl" -> CharClasses::isControl;
          case "digit" -> CharClasses::isDigit;
          case "graph" -> CharClasses::isGraph;
          case "lower" -> c -> Character.isLowerCase(c) || Character.toUpperCase(c) != c;
          case "print" -> CharClasses::isPrint;
          case "punct" -> c -> isGraph(c) && !isAlnum(c);
          case "space" -> CharClasses::isSpace;
          case "upper" -> c -> Character.isUpperCase(c) || Character.toLowerCase(c) != c;
          case "xdigit" -> c -> c < 0x80 && Character.digit(c, 16) >= 0;
          default -> null;
        };
    return test == null ? null : build(name, test);
  }

  /** Letters, digits and the underscore. */
  static CharSet word() {
    return build("word", c -> c == '_' || isAlnum(c));
  }

  static CharSet space() {
    return build("space", CharClasses::isSpace);
  }

  /** Adds every character that has the same upper case as a member. */
  static CharSet ignoringCase(CharSet set) {
    List<CharSet> parts = new ArrayList<>(List.of(set));
    for (List<Integer> cases : Cases.GROUPS) {
      boolean present = false;
      for (int c : cases) {
        present |= set.contains(c);
      }
      if (present) {
        cases.forEach(c -> parts.add(CharSet.of(c)));
      }
    }
    return CharSet.union(parts);
  }

  private static CharSet build(String name, IntPredicate test) {
    return BUILT.computeIfAbsent(name, unused -> CharSet.matching(test));
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isAlnum(int c) {
    return Character.isAlphabetic(c) || Character.isDigit(c);
  }

  /** Java also counts the four ASCII separators, 1C to 1F, which C does not. */
  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) && (c < 0x1C || c > 0x1F);
  }

  private static boolean isControl(int c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
  }

  private static boolean isPrint(int c) {
    return Character.isDefined(c) && !isControl(c);
  }

  private static boolean isGraph(int c) {
    return isPrint(c) && !isSpace(c);
  }

  /** The characters that have case, grouped by their upper case. Loaded on first use. */
  private static final class Cases {
    /** Unicode has letters with case in its first two planes only. */
    private static final int END = 0x20000;

    static final List<List<Integer>> GROUPS = group();

    private static List<List<Integer>> group() {
      Map<Integer, List<Integer>> groups = new HashMap<>();
      for (int c = 0; c < END; c++) {
        int upper = Character.toUpperCase(c);
        if (upper != c) {
          groups.computeIfAbsent(upper, first -> new ArrayList<>(List.of(first))).add(c);
        }
      }
      return List.copyOf(groups.values());
    }
  }
}
