package io.lzfa.format.brotli.write;

import io.lzfa.entropy.Log2;

/** Joins histograms two at a time, always the pair that saves most. */
final class GroupMerger {
  private final Cluster[] clusters;
  private final int[] members;
  private final float namingWeight;
  private final float[] bits;

  /** For each histogram, itself, or the earlier one that it has joined. */
  private final int[] joined;

  /** What joining a histogram with each earlier one would save. */
  private final float[][] savings;

  GroupMerger(int[][] histograms, int[] members, int size, float namingWeight) {
    this.members = members.clone();
    this.namingWeight = namingWeight;
    clusters = new Cluster[size];
    bits = new float[size];
    joined = new int[size];
    savings = new float[size][];
    for (int later = 0; later < size; later++) {
      clusters[later] = new Cluster(histograms[later]);
      bits[later] = clusters[later].bits();
      joined[later] = later;
      savings[later] = new float[later];
      for (int earlier = 0; earlier < later; earlier++) {
        weigh(earlier, later);
      }
    }
  }

  /** Joins while a pair loses less than {@code toll} bits, and labels the results from 0 up. */
  int[] merge(float toll) {
    boolean joining = true;
    while (joining) {
      joining = joinBestPair(toll);
    }
    int[] labels = new int[joined.length];
    int count = 0;
    for (int i = 0; i < labels.length; i++) {
      labels[i] = joined[i] == i ? count++ : labels[joined[i]];
    }
    return labels;
  }

  private boolean joinBestPair(float toll) {
    float best = -toll;
    int target = 0;
    int source = 0;
    for (int later = 1; later < joined.length; later++) {
      float[] row = savings[later];
      for (int earlier = 0; joined[later] == later && earlier < later; earlier++) {
        if (row[earlier] > best && joined[earlier] == earlier) {
          best = row[earlier];
          target = earlier;
          source = later;
        }
      }
    }
    if (source == 0) {
      return false;
    }
    joined[source] = target;
    clusters[target].absorb(clusters[source]);
    members[target] += members[source];
    bits[target] = clusters[target].bits();
    for (int other = 0; other < joined.length; other++) {
      if (other != target && joined[other] == other) {
        weigh(Math.min(other, target), Math.max(other, target));
      }
    }
    return true;
  }

  private void weigh(int earlier, int later) {
    float naming =
        Log2.selfWeighted(members[earlier] + members[later])
            - Log2.selfWeighted(members[earlier])
            - Log2.selfWeighted(members[later]);
    savings[later][earlier] =
        bits[earlier]
            + bits[later]
            - clusters[earlier].bitsWith(clusters[later])
            + namingWeight * naming;
  }
}
