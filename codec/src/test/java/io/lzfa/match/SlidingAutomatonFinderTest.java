package io.lzfa.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Allocations;
import io.lzfa.index.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the tuned automaton promises beyond the contract of all finders. */
class SlidingAutomatonFinderTest {
  @Property(tries = 1500, seed = "7")
  void isExactOverTheBytesThatItWasGiven(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 90) int window,
      @ForAll @IntRange(min = 3, max = 20) int cap) {
    Random random = new Random(seed);
    byte[] text = Texts.repetitive(random, 500, 1 + random.nextInt(random.nextBoolean() ? 3 : 20));
    SlidingAutomatonFinder finder = new SlidingAutomatonFinder(window, cap, 1 << 24);
    int[] sinceGap = new int[text.length + 1];
    for (int end = 1; end <= text.length; end++) {
      if (random.nextInt(70) > 0) {
        sinceGap[end] = sinceGap[end - 1] + 1;
        assertThat(next(finder, text, end)).isEqualTo(bruteForce(text, end, window, cap, sinceGap));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6 << 20, 7 << 20, 8 << 20})
  void thePoolsStepsOfGrowthTakeUnderAThirdOfIt(int bytes) throws Exception {
    int units = bytes / StatePool.UNIT_BYTES;
    long allocated =
        Allocations.of(
            () -> {
              StatePool pool = new StatePool(units);
              while (pool.freeUnits() > 0) {
                pool.newState(3, 0);
              }
              return pool;
            });
    assertThat(allocated).isBetween((long) bytes, bytes * 4L / 3 + (128 << 10));
  }

  @Property(tries = 6, seed = "8")
  void isExactWithinItsReachWhenThePoolFills(@ForAll long seed) {
    Random random = new Random(seed);
    int cap = 4 + random.nextInt(4);
    byte[] text = Texts.repetitive(random, 20_000, 8 << random.nextInt(6));
    SlidingAutomatonFinder finder = new SlidingAutomatonFinder(1 << 20, cap, 0);
    int[] sinceGap = new int[text.length + 1];
    Matches matches = new Matches(cap);
    for (int end = 1; end <= text.length; end++) {
      sinceGap[end] = end;
      matches.clear(end - 1);
      finder.find(text, end - 1, end, end, matches);
      if (end % 7 == 0) {
        assertThat(listed(matches, end, finder.reach()))
            .isEqualTo(bruteForce(text, end, finder.reach(), cap, sinceGap));
      }
    }
    assertThat(finder.reach()).isBetween(200, text.length - 1000);
  }

  @Test
  void deletesInAmortisedConstantTime() {
    for (int alphabet : new int[] {1, 2, 26, 256}) {
      for (long budget : new long[] {0, 1 << 26}) {
        byte[] text = Texts.repetitive(new Random(alphabet), 200_000, alphabet);
        SlidingAutomatonFinder finder = new SlidingAutomatonFinder(1 << 15, 32, budget);
        finder.find(text, 0, text.length, text.length, new Matches(1));
        assertThat(finder.deleteWork()).isBetween(1L, 20L * text.length);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void rebasingTakesAmortisedConstantTimeOnTheWorstCases(Texts.Hard hard) {
    for (int window : new int[] {1000, 100_000}) {
      SlidingAutomatonFinder finder = new SlidingAutomatonFinder(window, 32, 1 << 26);
      byte[] buffer = new byte[SlidingAutomatonFinder.sweepAge(window)];
      Matches matches = new Matches(1);
      int end = 0;
      for (byte symbol : hard.text(6 * window)) {
        end = end == buffer.length ? finder.rebase(buffer) : end;
        matches.clear(end);
        buffer[end++] = symbol;
        finder.find(buffer, end - 1, end, end, matches);
      }
      assertThat(finder.deleteWork()).isBetween(1L, 10L * 6 * window);
    }
  }

  private static List<String> next(MatchFinder finder, byte[] text, int end) {
    Matches matches = new Matches(MatchFinder.MAX_LENGTH_CAP);
    matches.clear(end - 1);
    finder.find(text, end - 1, end, end, matches);
    return listed(matches, end, Integer.MAX_VALUE);
  }

  private static List<String> listed(Matches matches, int end, int reach) {
    List<String> listed = new ArrayList<>();
    for (int i = matches.first(end); i < matches.limit(end) && matches.distance(i) <= reach; i++) {
      listed.add(matches.length(i) + "@" + matches.distance(i));
    }
    return listed;
  }

  private static List<String> bruteForce(byte[] text, int end, int reach, int cap, int[] sinceGap) {
    List<String> expected = new ArrayList<>();
    int longest = 1;
    for (int distance = 1; distance <= reach && distance < end; distance++) {
      int limit = Math.min(cap, Math.min(sinceGap[end], sinceGap[end - distance]));
      int length = 0;
      while (length < limit && text[end - 1 - length] == text[end - 1 - length - distance]) {
        length++;
      }
      if (length > longest) {
        longest = length;
        expected.add(length + "@" + distance);
      }
    }
    return expected;
  }
}
