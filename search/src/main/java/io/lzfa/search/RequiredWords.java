package io.lzfa.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lzfa.search.Expression.Chars;
import io.lzfa.search.Expression.Choice;
import io.lzfa.search.Expression.Repeat;
import io.lzfa.search.Expression.Sequence;
import java.util.ArrayList;
import java.util.List;

/** Finds a few words of which every match of an expression holds one, for a {@link PairFilter}. */
final class RequiredWords {
  /** A single byte is too common to be worth looking for. */
  private static final int MIN_LENGTH = 2;

  /** The filter looks at two bytes, so a longer word would only cost time to build. */
  private static final int MAX_LENGTH = 32;

  /** Those of a letter in either case. A byte with more is vague, and rules out little. */
  private static final int MAX_SHARP_BITS = 1;

  /** Those of a digit. With more, most bytes of a text would pass. */
  private static final int MAX_VAGUE_BITS = 4;

  private RequiredWords() {}

  /** The words in UTF-8, or none if no such list is found. */
  static List<Outline> of(Expression expression) {
    if (expression instanceof Repeat repeat && repeat.min() > 0) {
      return of(repeat.body());
    }
    if (expression instanceof Choice choice) {
      List<Outline> all = new ArrayList<>();
      for (Expression branch : choice.branches()) {
        List<Outline> words = of(branch);
        all.addAll(words);
        if (words.isEmpty() || all.size() > PairFilter.MAX_WORDS) {
          return List.of();
        }
      }
      return all;
    }
    return expression instanceof Sequence sequence ? ofItems(sequence.items()) : List.of();
  }

  /**
   * The best of the runs of sharp characters, of the pairs of one such and a vague one, and of what
   * the other items require.
   */
  private static List<Outline> ofItems(List<Expression> items) {
    List<Outline> best = List.of();
    Outline run = Outline.EMPTY;
    Outline last = Outline.EMPTY;
    for (Expression item : items) {
      Outline next = characterOf(item);
      if (next.length() > 0 && last.length() > 0 && isVague(next) != isVague(last)) {
        best = better(best, List.of(last.followedBy(next)));
      }
      if (next.length() == 0 || isVague(next)) {
        best = better(better(best, ofRun(run)), of(item));
        run = Outline.EMPTY;
      } else if (item instanceof Repeat || run.length() >= MAX_LENGTH) {
        // The first copy ends one run, and the last copy starts another.
        best = better(best, ofRun(run.followedBy(next)));
        run = next;
      } else {
        run = run.followedBy(next);
      }
      last = next;
    }
    return better(best, ofRun(run));
  }

  /** The character of an item that is one, or one or more copies of one; else empty. */
  private static Outline characterOf(Expression item) {
    if (item instanceof Repeat repeat && repeat.min() > 0) {
      return characterOf(repeat.body());
    }
    if (!(item instanceof Chars chars)) {
      return Outline.EMPTY;
    }
    int only = chars.set().onlyCodePoint();
    if (only >= 0) {
      return Outline.of(Character.toString(only).getBytes(UTF_8));
    }
    Outline outline = Outline.ofAscii(chars.set());
    boolean useful =
        outline.length() > 0 && Integer.bitCount(outline.unknownBitsAt(0)) <= MAX_VAGUE_BITS;
    return useful ? outline : Outline.EMPTY;
  }

  private static boolean isVague(Outline word) {
    return Integer.bitCount(word.unknownBitsAt(0)) > MAX_SHARP_BITS
        || Integer.bitCount(word.unknownBitsAt(word.length() - 1)) > MAX_SHARP_BITS;
  }

  private static List<Outline> ofRun(Outline run) {
    return run.length() < MIN_LENGTH ? List.of() : List.of(run);
  }

  private static List<Outline> better(List<Outline> some, List<Outline> others) {
    return worth(others) > worth(some) ? others : some;
  }

  /** Sharp words go by their length, and all beat a vague one. */
  private static int worth(List<Outline> words) {
    for (Outline word : words) {
      if (isVague(word)) {
        return MIN_LENGTH - 1;
      }
    }
    return Outline.shortest(words);
  }
}
