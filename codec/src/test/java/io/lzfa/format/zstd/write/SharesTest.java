package io.lzfa.format.zstd.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Section;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SharesTest {
  @Test
  void aFitIsNearlyTheBestAndItsDescriptionReadsBack() throws MalformedDataException {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int[] counts = new int[2 + random.nextInt(31)];
      Arrays.setAll(counts, i -> random.nextInt(1 << random.nextInt(12)));
      counts[random.nextInt(counts.length - 1)]++;
      counts[counts.length - 1]++;
      int log = 5 + random.nextInt(5);
      Shares fitted = new Shares();
      fitted.fit(counts, counts.length, Arrays.stream(counts).sum(), log, trial % 2 == 0);
      assertThat((double) fitted.cost(counts) - log)
          .isLessThan(1 + (trial % 2 == 0 ? 1.005 : 1.02) * leastBits(counts, log));

      BitWriter out = new BitWriter();
      fitted.describe(out);
      Section in = new Section(out.bytes(), 0, out.length());
      Distribution read = Distribution.read(in, counts.length, log);
      for (int symbol = 0; symbol < counts.length; symbol++) {
        assertThat(read.share(symbol)).isEqualTo(fitted.share(symbol));
      }
      assertThat(in.remaining()).isZero();
    }
  }

  /** Gives each further state to the symbol that gains most, which is exact for a convex cost. */
  private static double leastBits(int[] counts, int log) {
    int[] states = Arrays.stream(counts).map(Integer::signum).toArray();
    for (int left = (1 << log) - Arrays.stream(states).sum(); left > 0; left--) {
      int best = counts.length - 1;
      for (int i = 0; i < counts.length; i++) {
        if (counts[i] > 0
            && counts[i] * Math.log1p(1.0 / states[i])
                > counts[best] * Math.log1p(1.0 / states[best])) {
          best = i;
        }
      }
      states[best]++;
    }
    double bits = 0;
    for (int i = 0; i < counts.length; i++) {
      bits += counts[i] * (log - Math.log(Math.max(1, states[i])) / Math.log(2));
    }
    return bits;
  }
}
