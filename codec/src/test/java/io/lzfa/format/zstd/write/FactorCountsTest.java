package io.lzfa.format.zstd.write;

import static io.lzfa.format.zstd.write.FactorCounts.LENGTHS;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FactorCountsTest {
  @Test
  void countsWhatAPlainSearchCounts() {
    for (int seed = 0; seed < 20; seed++) {
      List<String> samples = samples(new Random(seed));
      List<String> candidates = samples.subList(0, 4);
      FactorCounts found = new FactorCounts(bytes(candidates), bytes(samples));
      Map<String, Integer> numbers = new HashMap<>();
      int slot = 0;
      for (String candidate : candidates) {
        for (int end = 1; end <= candidate.length(); end++) {
          for (int length : LENGTHS) {
            int number = found.factors[slot++];
            long expected = 0;
            if (length <= end) {
              String factor = candidate.substring(end - length, end);
              expected = samples.stream().filter(sample -> sample.contains(factor)).count();
              assertThat(numbers.computeIfAbsent(factor, key -> number)).isEqualTo(number);
            }
            assertThat(found.counts[number]).as("seed %s", seed).isEqualTo(expected);
          }
        }
      }
      assertThat(numbers.values()).doesNotHaveDuplicates();
    }
  }

  /** Pieces of one text with a few changes, some to a letter that may be in no candidate. */
  private static List<String> samples(Random random) {
    char[] text = new char[120];
    for (int at = 0; at < text.length; at++) {
      text[at] = random.nextInt(4) == 0 ? 'a' : 'b';
    }
    List<String> samples = new ArrayList<>();
    while (samples.size() < 12) {
      char[] changed = text.clone();
      changed[random.nextInt(text.length)] = (char) ('a' + random.nextInt(6));
      samples.add(new String(changed, random.nextInt(40), 1 + random.nextInt(80)));
    }
    return samples;
  }

  private static List<byte[]> bytes(List<String> texts) {
    return texts.stream().map(text -> text.getBytes(US_ASCII)).toList();
  }
}
