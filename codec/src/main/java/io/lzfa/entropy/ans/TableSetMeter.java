package io.lzfa.entropy.ans;

import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.Log2;
import io.lzfa.entropy.binary.BinaryEncoder;

/** Measures a {@link TableSet} against others for the same symbols. */
public final class TableSetMeter {
  private final BinaryEncoder description = new BinaryEncoder();
  private final TableSetCodec codec = new TableSetCodec(description);
  private final float[] totalBits = new float[TableSet.MAX_TABLES];

  /** What the counted symbols take under the tables, with the tables' description. */
  public float bits(TableSet set, Histograms histograms, int stride) {
    description.reset();
    codec.start(description);
    codec.write(set, stride);
    for (int table = 0; table < set.tables(); table++) {
      totalBits[table] = Log2.of((float) set.weight(table));
    }
    float bits = 8f * description.finish();
    for (int i = 0; i < histograms.usedPairs(); i++) {
      int table = set.tableOf(histograms.context(i));
      bits +=
          histograms.count(i)
              * (totalBits[table] - 2 * Log2.of(set.levels(table)[histograms.symbol(i)]));
    }
    return bits;
  }
}
