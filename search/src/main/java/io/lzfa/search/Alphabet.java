package io.lzfa.search;

import io.lzfa.search.Expression.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Groups the characters that an automaton cannot tell apart into symbols. Symbols are numbered by
 * their smallest character, so those of ASCII come first.
 */
final class Alphabet {
  /** Characters below this are looked up in a table, and the rare others by binary search. */
  private static final int TABLE_CHARACTERS = 1 << 16;

  /** The first characters of the intervals on which every set is constant. */
  private final int[] starts;

  private final int[] intervalSymbol;
  private final int[] characterSymbol = new int[TABLE_CHARACTERS];
  private final int[] example;
  private final Side[] sides;
  private final byte lineEnd;

  Alphabet(Nfa nfa, byte lineEnd) {
    this.lineEnd = lineEnd;
    CharSet word = nfa.looksAtWords() ? CharClasses.word() : CharSet.union(List.of());
    List<CharSet> sets = new ArrayList<>(nfa.sets());
    sets.add(word);
    sets.add(CharSet.of(lineEnd));
    IntStream edges = sets.stream().flatMapToInt(set -> Arrays.stream(set.edges()));
    starts = IntStream.concat(IntStream.of(0), edges).sorted().distinct().toArray();

    long[] groups = groupIntervals(sets);
    Map<Long, Integer> symbols = new HashMap<>();
    int[] examples = new int[starts.length];
    intervalSymbol = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      int symbol = symbols.computeIfAbsent(groups[i], unused -> symbols.size());
      intervalSymbol[i] = symbol;
      examples[symbol] = starts[i];
      int end = i + 1 < starts.length ? starts[i + 1] : TABLE_CHARACTERS;
      if (starts[i] < TABLE_CHARACTERS) {
        Arrays.fill(characterSymbol, starts[i], Math.min(end, TABLE_CHARACTERS), symbol);
      }
    }
    example = Arrays.copyOf(examples, symbols.size());
    sides = new Side[example.length];
    for (int symbol = 0; symbol < sides.length; symbol++) {
      int c = example[symbol];
      sides[symbol] = c == lineEnd ? Side.LINE_EDGE : word.contains(c) ? Side.WORD : Side.OTHER;
    }
  }

  /** The character that ends a line. */
  byte lineEnd() {
    return lineEnd;
  }

  int size() {
    return example.length;
  }

  int symbolOf(int character) {
    if (character < TABLE_CHARACTERS) {
      return characterSymbol[character];
    }
    int found = Arrays.binarySearch(starts, character);
    return intervalSymbol[found >= 0 ? found : ~found - 1];
  }

  /** One of the characters of a symbol. */
  int example(int symbol) {
    return example[symbol];
  }

  Side side(int symbol) {
    return sides[symbol];
  }

  /** Each set in turn splits the groups: its own intervals move to new ones. */
  private long[] groupIntervals(List<CharSet> sets) {
    long[] groups = new long[starts.length];
    long firstFree = 1;
    for (CharSet set : sets) {
      Map<Long, Integer> moved = new HashMap<>();
      int[] edges = set.edges();
      for (int edge = 0; edge < edges.length; edge += 2) {
        for (int i = Arrays.binarySearch(starts, edges[edge]); starts[i] < edges[edge + 1]; i++) {
          groups[i] = firstFree + moved.computeIfAbsent(groups[i], unused -> moved.size());
        }
      }
      firstFree += moved.size();
    }
    return groups;
  }
}
