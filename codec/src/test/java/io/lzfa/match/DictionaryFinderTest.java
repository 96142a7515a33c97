package io.lzfa.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.index.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DictionaryFinderTest {
  private static final int[] CAPS = {3, 4, 7, 18, 255};

  @Test
  void eachLengthHasItsNearestMatchInTheTextOrTheDictionary() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      byte[] text = Texts.repetitive(random, 700);
      int start = 1 + random.nextInt(500);
      int cap = CAPS[seed % CAPS.length];
      int window = 50 + random.nextInt(700);
      MatchFinder finder =
          new DictionaryFinder(
              new SlidingAutomatonFinder(window, cap, 1 << 26),
              new FrozenAutomaton(Arrays.copyOf(text, start), cap),
              window);
      for (int round = 0; round < 2; round++) {
        finder.reset();
        Matches matches = new Matches(cap);
        matches.clear(start);
        for (int from = start; from < text.length; from += 90) {
          finder.find(text, from, Math.min(text.length, from + 90), text.length, matches);
        }
        for (int end = start + 2; end <= text.length; end++) {
          assertThat(listed(matches, end, start))
              .as("seed %s, end %s", seed, end)
              .isEqualTo(nearest(text, start, end, cap, window));
        }
      }
    }
  }

  /** The distance for each length from 2 on that stays inside the text. */
  private static List<Integer> listed(Matches matches, int end, int start) {
    List<Integer> distances = new ArrayList<>();
    for (int i = matches.first(end); i < matches.limit(end); i++) {
      while (distances.size() + 2 <= Math.min(matches.length(i), end - start)) {
        distances.add(matches.distance(i));
      }
    }
    return distances;
  }

  /** The same by brute force. No source spans the dictionary's end. */
  private static List<Integer> nearest(byte[] text, int start, int end, int cap, int window) {
    List<Integer> distances = new ArrayList<>();
    for (int length = 2; length <= Math.min(cap, end - start); length++) {
      for (int source = end - 1; source >= Math.max(length, end - window); source--) {
        if ((source <= start || source - length >= start)
            && Arrays.equals(text, source - length, source, text, end - length, end)) {
          distances.add(end - source);
          break;
        }
      }
    }
    return distances;
  }
}
