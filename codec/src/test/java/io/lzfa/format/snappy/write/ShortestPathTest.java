package io.lzfa.format.snappy.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Samples;
import io.lzfa.brotli.Contents;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShortestPathTest {
  /** The fewest bytes of elements, from every run of literals and every copy at every distance. */
  private static int shortest(byte[] text) {
    int[] costs = new int[text.length + 1];
    int[] agreeing = new int[text.length + 1];
    Arrays.fill(costs, 1, costs.length, Integer.MAX_VALUE);
    for (int end = 1; end <= text.length; end++) {
      for (int back = 1; back <= end; back++) {
        int tag = back <= 60 ? 1 : back <= 256 ? 2 : 3;
        costs[end] = Math.min(costs[end], costs[end - back] + tag + back);
        agreeing[back] =
            back < end && text[end - 1] == text[end - 1 - back] ? agreeing[back] + 1 : 0;
        for (int length = 4; length <= Math.min(64, agreeing[back]); length++) {
          int price = length <= 11 && back < 2048 ? 2 : 3;
          costs[end] = Math.min(costs[end], costs[end - length] + price);
        }
      }
    }
    return costs[text.length];
  }

  private static int encodedLength(int level, byte[] text) throws IOException {
    ElementEncoder encoder = SnappyLevel.of(level).newEncoder(65_535);
    return encoder.encode(text, 0, text.length, new byte[2 * text.length + 99], 0);
  }

  @Test
  void theTopLevelFindsTheShortestCodingOfText() throws IOException {
    for (int seed = 0; seed < 6; seed++) {
      byte[] text = Samples.text(500 * (seed + 1), seed);
      assertThat(encodedLength(9, text)).isEqualTo(shortest(text));
    }
  }

  /** Just one open run of literals is followed, which can cost a byte where a run is long. */
  @Test
  void theThoroughLevelsComeCloseOnAnyContent() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      byte[] text = Contents.patchwork(2600, new Random(seed));
      int least = shortest(text);
      assertThat(encodedLength(9, text)).isBetween(least, least + 2);
      assertThat(encodedLength(6, text)).isBetween(least, least + 2 + least / 50);
    }
  }
}
