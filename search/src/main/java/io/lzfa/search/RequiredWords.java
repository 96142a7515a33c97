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

  private RequiredWords() {}

  /** The words in UTF-8, or none if no such list is found. */
  static List<byte[]> of(Expression expression) {
    if (expression instanceof Repeat repeat && repeat.min() > 0) {
      return of(repeat.body());
    }
    if (expression instanceof Choice choice) {
      List<byte[]> all = new ArrayList<>();
      for (Expression branch : choice.branches()) {
        List<byte[]> words = of(branch);
        all.addAll(words);
        if (words.isEmpty() || all.size() > PairFilter.MAX_WORDS) {
          return List.of();
        }
      }
      return all;
    }
    return expression instanceof Sequence sequence ? ofItems(sequence.items()) : List.of();
  }

  /** The best of the runs of plain characters, and of what the other items require. */
  private static List<byte[]> ofItems(List<Expression> items) {
    List<byte[]> best = List.of();
    StringBuilder run = new StringBuilder();
    for (Expression item : items) {
      if (item instanceof Chars chars && chars.set().onlyCodePoint() >= 0) {
        run.appendCodePoint(chars.set().onlyCodePoint());
      } else {
        best = better(better(best, ofRun(run)), of(item));
        run.setLength(0);
      }
    }
    return better(best, ofRun(run));
  }

  private static List<byte[]> ofRun(StringBuilder run) {
    byte[] word = run.toString().getBytes(UTF_8);
    return word.length < MIN_LENGTH ? List.of() : List.of(word);
  }

  private static List<byte[]> better(List<byte[]> some, List<byte[]> others) {
    return PairFilter.shortest(others) > PairFilter.shortest(some) ? others : some;
  }
}
