package io.lzfa.search;

import java.util.BitSet;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;

/**
 * A random expression together with its meaning, taken straight from the definitions: a function
 * from the places where a match may start in a line to the places where it can end.
 */
record NaiveRegex(String source, BiFunction<int[], BitSet, BitSet> ends) {
  /** Stands for a byte that is not UTF-8. */
  static final int STRAY = -1;

  static final int[] CHARACTERS = {'a', 'a', 'b', 'b', ' ', '-', 'é', '€', 0x1D400, STRAY};

  static NaiveRegex random(Random random, int depth) {
    if (depth == 0) {
      return random.nextInt(5) == 0 ? anchor(random) : character(random);
    }
    NaiveRegex first = random(random, depth - 1);
    NaiveRegex second = random(random, random.nextInt(depth));
    int min = random.nextInt(3);
    int max = min + random.nextInt(3);
    return switch (random.nextInt(11)) {
      case 0, 1 -> first.or(second);
      case 2 -> first.repeat("*", 0, 99);
      case 3 -> first.repeat("+", 1, 99);
      case 4 -> first.repeat("?", 0, 1);
      case 5 -> first.repeat("{" + min + "," + max + "}", min, max);
      case 6 -> first.repeat("{" + min + ",}", min, 99);
      default -> first.then(second);
    };
  }

  /** This, alone or followed by any even number of characters and then by a rare ending. */
  NaiveRegex orFarBefore(NaiveRegex other) {
    NaiveRegex any = reading(".", c -> true);
    NaiveRegex ending = other.then(reading("€", c -> c == '€'));
    return or(then(any.then(any).repeat("*", 0, 99)).then(ending));
  }

  private NaiveRegex then(NaiveRegex other) {
    return new NaiveRegex(
        source + other.source, (line, starts) -> other.ends.apply(line, ends.apply(line, starts)));
  }

  private NaiveRegex or(NaiveRegex other) {
    return new NaiveRegex(
        "(" + source + "|" + other.source + ")",
        (line, starts) -> {
          BitSet both = ends.apply(line, starts);
          both.or(other.ends.apply(line, starts));
          return both;
        });
  }

  private NaiveRegex repeat(String operator, int min, int max) {
    return new NaiveRegex(
        "(" + source + ")" + operator,
        (line, starts) -> {
          BitSet all = new BitSet();
          BitSet reached = (BitSet) starts.clone();
          for (int copies = 0; copies <= max && !reached.isEmpty(); copies++) {
            if (copies >= min) {
              reached.andNot(all);
              all.or(reached);
            }
            reached = ends.apply(line, reached);
          }
          return all;
        });
  }

  private static NaiveRegex character(Random random) {
    int literal = CHARACTERS[random.nextInt(CHARACTERS.length - 1)];
    return switch (random.nextInt(12)) {
      case 0 -> reading(".", c -> true);
      case 1 -> reading("[^a€]", c -> c != 'a' && c != '€');
      case 2 -> reading("[b-é-]", c -> (c >= 'b' && c <= 'é') || c == '-');
      case 3 -> reading("\\w", Character::isLetter);
      case 4 -> reading("\\W", c -> !Character.isLetter(c));
      default -> reading(Character.toString(literal), c -> c == literal);
    };
  }

  private static NaiveRegex anchor(Random random) {
    return switch (random.nextInt(7)) {
      case 0 -> staying("^", (line, i) -> i == 0);
      case 1 -> staying("$", (line, i) -> i == line.length);
      case 2 -> staying("\\<", (line, i) -> !isWord(line, i - 1) && isWord(line, i));
      case 3 -> staying("\\>", (line, i) -> isWord(line, i - 1) && !isWord(line, i));
      case 4 -> staying("\\b", (line, i) -> isWord(line, i - 1) != isWord(line, i));
      case 5 -> staying("\\B", (line, i) -> isWord(line, i - 1) == isWord(line, i));
      default -> staying("()", (line, i) -> true);
    };
  }

  private static boolean isWord(int[] line, int i) {
    return i >= 0 && i < line.length && line[i] != STRAY && Character.isLetter(line[i]);
  }

  private static NaiveRegex reading(String source, IntPredicate test) {
    return moving(
        source, 1, (line, i) -> i < line.length && line[i] != STRAY && test.test(line[i]));
  }

  private static NaiveRegex staying(String source, BiPredicate<int[], Integer> test) {
    return moving(source, 0, test);
  }

  private static NaiveRegex moving(String source, int step, BiPredicate<int[], Integer> test) {
    return new NaiveRegex(
        source,
        (line, starts) -> {
          BitSet ends = new BitSet();
          starts.stream().filter(i -> test.test(line, i)).forEach(i -> ends.set(i + step));
          return ends;
        });
  }
}
