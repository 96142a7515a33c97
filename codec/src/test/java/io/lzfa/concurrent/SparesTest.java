package io.lzfa.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SparesTest {
  private final Spares<String> spares = new Spares<>();

  @Test
  void aSpareIsTakenOnceAndOnlyUnderItsKey() {
    spares.give(1, "one");
    assertThat(spares.take(2)).isNull();
    assertThat(spares.take(1)).isEqualTo("one");
    assertThat(spares.take(1)).isNull();
  }

  @Test
  void theOldestMakesWay() {
    for (int key = 0; key <= Spares.CAPACITY; key++) {
      spares.give(key, "kept");
    }
    assertThat(spares.take(0)).isNull();
    assertThat(spares.take(1)).isEqualTo("kept");
  }
}
