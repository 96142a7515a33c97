package io.lzfa.format.brotli.write;

import io.lzfa.entropy.Log2;

/** Joins histograms two at a time, always the pair that saves most. */
final class GroupMerger {
  private final Cluster[] clusters;
  private final int[] members;
  private final float[] bits;

  /** For each histogram, itself, or the earlier one that it has joined. */
  private final int[] joined;

  /** What joining a histogram with each earlier one would save. */
  private final float[][] savings;

  private final int[] labels;
  private int size;
  private float namingWeight;

  GroupMerger(int capacity) {
    clusters = new Cluster[capacity];
    members = new int[capacity];
    bits = new float[capacity];
    joined = new int[capacity];
    savings = new float[capacity][];
    labels = new int[capacity];
    for (int later = 0; later < capacity; later++) {
      clusters[later] = new Cluster();
      savings[later] = new float[later];
    }
  }

  /**
   * Joins histograms, in place, while a pair loses less than {@code toll} bits.
   *
   * @param uses how often each is named
   * @param weight the share of its entropy that naming them is taken to cost
   * @return for each its label, from 0 up, until the next call
   */
  int[] merge(HistogramList histograms, int[] uses, float weight, float toll) {
    size = histograms.size();
    namingWeight = weight;
    System.arraycopy(uses, 0, members, 0, size);
    for (int later = 0; later < size; later++) {
      bits[later] = clusters[later].set(histograms.get(later), histograms.alphabet()).bits();
      joined[later] = later;
      for (int earlier = 0; earlier < later; earlier++) {
        weigh(earlier, later);
      }
    }
    boolean joining = true;
    while (joining) {
      joining = joinBestPair(toll);
    }
    int count = 0;
    for (int i = 0; i < size; i++) {
      labels[i] = joined[i] == i ? count++ : labels[joined[i]];
    }
    return labels;
  }

  private boolean joinBestPair(float toll) {
    float best = -toll;
    int target = 0;
    int source = 0;
    for (int later = 1; later < size; later++) {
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
    for (int other = 0; other < size; other++) {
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
