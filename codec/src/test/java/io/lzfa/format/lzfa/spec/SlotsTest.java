package io.lzfa.format.lzfa.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SlotsTest {
  @Test
  void slotsCoverTheirNumbersInOrderWithoutGaps() {
    for (Slots slots : List.of(Slots.RUN, Slots.LENGTH, Slots.DISTANCE)) {
      int next = 0;
      for (int slot = 0; slot < slots.count(); slot++) {
        assertThat(slots.base(slot)).isEqualTo(next);
        assertThat(slots.slot(next)).isEqualTo(slot);
        next += 1 << slots.extraBits(slot);
        assertThat(slots.slot(next - 1)).isEqualTo(slot);
      }
      assertThat(next)
          .isEqualTo(
              slots.equals(Slots.DISTANCE) ? BlockLimits.MAX_WINDOW : BlockLimits.MAX_CONTENT);
    }
  }
}
