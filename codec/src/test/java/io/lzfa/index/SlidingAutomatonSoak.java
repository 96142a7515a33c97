package io.lzfa.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Run by the profile {@code soak} only. */
class SlidingAutomatonSoak {
  private static final int WINDOW = 4096;
  private static final int CAP = 6;

  @Test
  void staysExactPastFourGibibytes() {
    // The text is longer than the window, so each lap must be forgotten before the next.
    byte[] text = Texts.repetitive(new Random(1), 1_000_003, 3);
    SlidingAutomaton automaton = new SlidingAutomaton(WINDOW, CAP, 4 << 20);
    Random random = new Random(2);
    while (automaton.length() < (4L << 30) + (64 << 20)) {
      int checked = WINDOW + CAP + random.nextInt(text.length - WINDOW - CAP);
      for (int end = 1; end <= text.length; end++) {
        automaton.append(text[end - 1]);
        if (end == checked) {
          int[] distances = new int[automaton.longestMatch()];
          Arrays.setAll(distances, i -> automaton.distance(i + 1));
          assertThat(distances).isEqualTo(SlidingAutomatonTest.nearest(text, end, WINDOW, CAP));
        }
      }
    }
  }
}
