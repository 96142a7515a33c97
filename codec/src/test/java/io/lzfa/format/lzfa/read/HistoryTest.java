package io.lzfa.format.lzfa.read;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
  @Test
  void aCopyEqualsAByteLoopAndOvershootsNoFurtherThanItSays() {
    int to = 120;
    for (int length = 1; length <= 220; length++) {
      byte[] before = Samples.random(to + length + History.OVERSHOOT, length);
      for (int distance = 1; distance <= to; distance++) {
        byte[] expected = before.clone();
        for (int at = to; at < to + length; at++) {
          expected[at] = expected[at - distance];
        }
        byte[] actual = before.clone();
        History.copy(actual, to, distance, length);
        assertThat(Arrays.mismatch(actual, 0, to + length, expected, 0, to + length))
            .as("distance %s, length %s", distance, length)
            .isEqualTo(-1);
      }
    }
  }

  @Test
  void aShortChunkTakesNoWholeWindow() {
    History history = new History(16 << 20, new byte[0], 4 << 20);
    for (int i = 0; i < 4; i++) {
      history.extend(1 << 20);
    }
    assertThat(history.bytes()).hasSize(History.START + (4 << 20) + History.OVERSHOOT);
  }

  @Test
  void aKeptChunkNeverMoves() {
    int chunk = 9 << 20;
    History history = new History(1024, new byte[1000], chunk);
    history.keep(chunk);
    for (int position = 0; position < chunk; position += 1 << 18) {
      assertThat(history.extend(1 << 18)).isEqualTo(History.START + 1000 + position);
    }
    assertThat(history.bytes()).hasSize(History.capacity(1024, 1000 + chunk));
  }

  @ParameterizedTest
  @CsvSource({"1024, 0", "1024, 1024", "65536, 777", "1048576, 300001"})
  void eachBlockFindsTheWindowBeforeIt(int window, int dictionaryLength) {
    byte[] dictionary = Samples.random(dictionaryLength, 1);
    History history = new History(window, dictionary, 7 << 20);
    Random random = new Random(2);
    // The long chunks slide the dictionary out, and the short ones leave it in place.
    for (int chunkLength : new int[] {5000, 7 << 20, 100, 100, 4 << 20, 5000}) {
      byte[] text = Samples.concat(dictionary, Samples.random(chunkLength, random.nextInt()));
      history.clear(window);
      for (int position = dictionaryLength; position < text.length; ) {
        int length =
            Math.min(text.length - position, 1 + random.nextInt(1 << (8 + 4 * random.nextInt(4))));
        int start = history.extend(length);
        byte[] bytes = history.bytes();
        int reach = Math.min(window, position);

        assertThat(Arrays.mismatch(bytes, start - reach, start, text, position - reach, position))
            .isEqualTo(-1);
        assertThat(start - History.START).isBetween(reach, position);
        assertThat(start % 256).isEqualTo(position % 256);
        assertThat(Arrays.copyOf(bytes, History.START)).isEqualTo(new byte[History.START]);
        assertThat(bytes.length)
            .isBetween(start + length + History.OVERSHOOT, History.capacity(window));

        System.arraycopy(text, position, bytes, start, length);
        position += length;
      }
    }
  }
}
