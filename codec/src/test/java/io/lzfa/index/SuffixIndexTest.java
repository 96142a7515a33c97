package io.lzfa.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tray and the trist against a plain search. */
class SuffixIndexTest {
  @Property(tries = 150, seed = "6")
  void bothFindWhatAPlainSearchFinds(@ForAll long seed) {
    Random random = new Random(seed);
    checkAsItGrows(random, Texts.repetitive(random, random.nextInt(1 << random.nextInt(15))));
  }

  @ParameterizedTest
  @EnumSource
  void soTheyDoOnHardTexts(Texts.Hard hard) {
    checkAsItGrows(new Random(7), hard.text(40_000));
  }

  @Test
  void theTrayKeepsItsOwnCopyOfTheText() {
    byte[] text = Texts.bytes("banana");
    SuffixTray tray = SuffixTray.of(text);
    Arrays.fill(text, (byte) 0);
    assertThat(tray.positions(Texts.bytes("ana"))).containsExactly(1, 3);
  }

  private static void checkAsItGrows(Random random, byte[] whole) {
    SuffixTrist trist = new SuffixTrist();
    for (int length : new int[] {0, whole.length / 3, whole.length}) {
      byte[] text = Arrays.copyOf(whole, length);
      while (trist.length() < length) {
        trist.append(text[trist.length()]);
      }
      SuffixTray tray = SuffixTray.of(text);
      assertThat(tray.length()).isEqualTo(length);
      for (int i = 0; i < 40; i++) {
        byte[] pattern = Texts.pattern(random, text);
        int[] expected = Texts.positions(text, pattern);
        assertThat(tray.positions(pattern)).isEqualTo(expected);
        assertThat(tray.count(pattern)).isEqualTo(expected.length);
        assertThat(tray.contains(pattern)).isEqualTo(expected.length > 0);
        assertThat(trist.positions(pattern)).isEqualTo(expected);
        assertThat(trist.count(pattern)).isEqualTo(expected.length);
        assertThat(trist.contains(pattern)).isEqualTo(expected.length > 0);
      }
    }
  }
}
