package io.lzfa.bench.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TimerTest {
  private final Timing timing = new Timing();
  private final Timer timer = new Timer(timing, false);

  @Test
  void subjectsTakeTurnsForwardsAndBackwardsAndTheSlowOnesFewer() throws IOException {
    timing.rounds = 3;
    List<String> turns = new ArrayList<>(List.of("start"));
    Times<String> times =
        timer.time(
            List.of("a", "slow", "b"),
            "slow"::equals,
            name -> {
              if (!name.equals(turns.get(turns.size() - 1))) {
                turns.add(name);
              }
            });

    // A subject that ends one round also starts the next.
    assertThat(turns).containsExactly("start", "a", "slow", "b", "a", "b");
    assertThat(times.parts().get(0).values()).map(List::size).containsExactly(3, 1, 3);
  }

  @Test
  void aFailedPassNamesItsCause() {
    assertThatIOException()
        .isThrownBy(
            () ->
                timer.time(
                    List.of("a"),
                    name -> {
                      throw new IOException("no room");
                    }))
        .withMessageContaining("no room");
  }

  @Test
  void aRatioIsTheMedianOfTheRoundsAndPartsCountByTheirTime() {
    // The machine slows down to a half within the second round of the first part.
    Times<String> times =
        new Times<>(
            List.of(
                Map.of("ours", List.of(2.0, 2.0, 4.0), "peer", List.of(1.0, 2.0, 2.0)),
                Map.of("ours", List.of(1.0), "peer", List.of(8.0))));

    assertThat(times.seconds("peer")).isEqualTo(10);
    assertThat(times.part(0).speedOver("ours", "peer")).isEqualTo(0.5);
    assertThat(times.speedOver("ours", "peer")).isEqualTo(2);
  }
}
