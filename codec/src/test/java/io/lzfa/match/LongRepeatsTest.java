package io.lzfa.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongRepeatsTest {
  private record Repeat(int start, int end, int distance) {}

  @Test
  void everyRepeatIsTrueAndAResetForgetsAll() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int window = 1024 << random.nextInt(6);
      byte[] text = Samples.random(40_000, trial);
      for (int at = 1; at < text.length; at += random.nextInt(300)) {
        int distance = 1 + random.nextInt(Math.min(at, 1 << random.nextInt(16)));
        for (int end = Math.min(text.length, at + random.nextInt(900)); at < end; at++) {
          text[at] = text[at - distance];
        }
      }
      int step = 40 + random.nextInt(5000);
      LongRepeats finder = new LongRepeats(window);
      List<Repeat> repeats = scan(finder, text, step);
      assertThat(repeats).isNotEmpty();
      int covered = 0;
      for (Repeat r : repeats) {
        assertThat(r.start).isBetween(covered, r.end - 32);
        assertThat(r.distance).isBetween(1, Math.min(window, r.start));
        assertThat(
                Arrays.mismatch(
                    text, r.start, r.end, text, r.start - r.distance, r.end - r.distance))
            .isEqualTo(-1);
        covered = r.end;
      }
      finder.start(text, 0);
      assertThat(scan(finder, text, step)).isEqualTo(repeats);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 192, 1000, 100_001})
  void periodicTextIsNearlyAllCoveredAfterItsFirstPeriod(int period) {
    byte[] text = Arrays.copyOf(Samples.random(period, 2), 250_000);
    for (int at = period; at < text.length; at++) {
      text[at] = text[at - period];
    }
    int covered =
        scan(new LongRepeats(1 << 20), text, 32_768).stream().mapToInt(r -> r.end - r.start).sum();
    assertThat(covered).isBetween((text.length - period) * 99 / 100, text.length - period);
  }

  private static List<Repeat> scan(LongRepeats finder, byte[] text, int step) {
    List<Repeat> repeats = new ArrayList<>();
    for (int from = 0; from < text.length; from += step) {
      finder.scan(text, from, Math.min(text.length, from + step));
      for (int i = 0; i < finder.count(); i++) {
        repeats.add(new Repeat(finder.start(i), finder.end(i), finder.distance(i)));
      }
    }
    return repeats;
  }
}
