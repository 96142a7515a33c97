package io.lzfa.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchIllegalArgumentException;

import io.lzfa.Allocations;
import io.lzfa.index.Texts.Hard;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SlidingAutomatonTest {
  private static final long AMPLE = 1 << 26;

  @Property(tries = 400, seed = "18")
  void answersAsBruteForceDoesWhileItSlides(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 90) int window,
      @ForAll @IntRange(min = 3, max = 40) int cap) {
    Random random = new Random(seed);
    byte[] text = Texts.repetitive(random, 900, 1 + random.nextInt(random.nextBoolean() ? 3 : 256));
    assertThat(slide(new SlidingAutomaton(window, cap, AMPLE), text, cap)).isEqualTo(window);
  }

  @ParameterizedTest
  @EnumSource
  void isExactOnTheWorstCasesWithTheGreatestCap(Hard hard) {
    assertThat(slide(new SlidingAutomaton(300, 255, AMPLE), hard.text(2500), 255)).isEqualTo(300);
  }

  @Property(tries = 12, seed = "19")
  void isExactWithinItsReachOnTheLeastBudget(@ForAll long seed) {
    Random random = new Random(seed);
    int cap = 3 + random.nextInt(6);
    int window = 6000;
    byte[] text = Texts.repetitive(random, 40_000, 16 << random.nextInt(5));
    SlidingAutomaton automaton = new SlidingAutomaton(window, cap, leastBudget(window, cap));
    assertThat(slide(automaton, text, cap)).isBetween(100, window - 1);
  }

  @Test
  void takesNoMoreThanItsBudget() throws Exception {
    for (long budget : new long[] {leastBudget(1 << 20, 32), 5 << 20, 40 << 20}) {
      assertThat(Allocations.of(() -> new SlidingAutomaton(1 << 20, 32, budget)))
          .isBetween(budget / 2, budget);
    }
  }

  @Test
  void allocatesNothingAsItSlidesAndRunsOutOfRoom() throws Exception {
    byte[] text = Texts.repetitive(new Random(1), 300_000, 60);
    SlidingAutomaton[] fresh = new SlidingAutomaton[2];
    Arrays.setAll(fresh, i -> new SlidingAutomaton(100_000, 24, 2 << 20));
    int[] runs = {0};
    long allocated =
        Allocations.of(
            () -> {
              SlidingAutomaton automaton = fresh[runs[0]++];
              for (byte symbol : text) {
                automaton.append(symbol);
                if (automaton.longestMatch() > 0) {
                  automaton.distance(automaton.longestMatch());
                }
              }
              return automaton;
            });
    assertThat(fresh[1].reach()).isLessThan(100_000);
    assertThat(allocated).isLessThan(1000); // The JIT compiler may resolve a constant.
  }

  @Test
  void refusesBadArgumentsByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SlidingAutomaton(0, 16, AMPLE))
        .withMessageContaining("window");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SlidingAutomaton(100, 256, AMPLE))
        .withMessageContaining("length cap must be");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new SlidingAutomaton(100, 16, leastBudget(100, 16) - 1))
        .withMessageContaining("memory budget");
    SlidingAutomaton automaton = new SlidingAutomaton(100, 16, AMPLE);
    automaton.append((byte) 0);
    assertThatIllegalArgumentException().isThrownBy(() -> automaton.distance(1));
    automaton.append((byte) 0);
    assertThatIllegalArgumentException().isThrownBy(() -> automaton.distance(0));
    assertThatIllegalArgumentException().isThrownBy(() -> automaton.distance(2));
  }

  private static long leastBudget(int window, int cap) {
    String message =
        catchIllegalArgumentException(() -> new SlidingAutomaton(window, cap, 0)).getMessage();
    return Long.parseLong(message.replaceAll(".*at least (\\d+) bytes.*", "$1"));
  }

  /** Checks every answer after every byte, and returns the least reach seen. */
  private static int slide(SlidingAutomaton automaton, byte[] text, int cap) {
    int leastReach = Integer.MAX_VALUE;
    for (int end = 1; end <= text.length; end++) {
      automaton.append(text[end - 1]);
      int[] distances = new int[automaton.longestMatch()];
      Arrays.setAll(distances, i -> automaton.distance(i + 1));
      assertThat(distances).isEqualTo(nearest(text, end, automaton.reach(), cap));
      leastReach = Math.min(leastReach, automaton.reach());
    }
    assertThat(automaton.length()).isEqualTo(text.length);
    return leastReach;
  }

  /** By brute force, the least distance for each length from 1. */
  static int[] nearest(byte[] text, int end, int reach, int cap) {
    int[] distances = new int[cap];
    int longest = 0;
    for (int distance = 1; distance <= reach && distance < end && longest < cap; distance++) {
      int limit = Math.min(cap, end - distance);
      int length = 0;
      while (length < limit && text[end - 1 - length] == text[end - 1 - length - distance]) {
        length++;
      }
      while (longest < length) {
        distances[longest++] = distance;
      }
    }
    return Arrays.copyOf(distances, longest);
  }
}
