package io.lzfa.format.brotli.write;

import io.lzfa.entropy.Log2;
import java.util.Arrays;

/**
 * Groups histograms so that few prefix codes serve them all. Each joins, the largest first, the
 * group that it lengthens least, or opens a new one at a discount, since later ones may help to pay
 * for it. {@link #merge} then joins the groups that did not come to pay.
 */
final class Grouping {
  /** What a symbol adds to a code's description, with its share of the gaps. */
  private static final float SYMBOL_BITS = 4;

  /** The share of a new code's description that its first member must pay for. */
  private static final float DISCOUNT = 0.3f;

  private final SparseHistograms items;
  private final int maxGroups;
  private final float namingWeight;
  private final int[] order;
  private final int[] groupOf;

  // Indexed by symbol * maxGroups + group, so that one symbol of all groups lies together.
  private final int[] counts;
  private final float[] shares;

  private final int[] totals;
  private final int[] members;
  private final float[] growth;
  private int groups;

  /**
   * Makes the first groups.
   *
   * @param namingWeight the share of its entropy that naming each member's group is taken to cost
   */
  Grouping(SparseHistograms items, int maxGroups, float namingWeight) {
    this.items = items;
    this.namingWeight = namingWeight;
    order = largestFirst(items);
    this.maxGroups = Math.max(1, Math.min(maxGroups, order.length));
    groupOf = new int[items.size()];
    counts = new int[items.alphabet() * this.maxGroups];
    shares = new float[counts.length];
    totals = new int[this.maxGroups];
    members = new int[this.maxGroups];
    growth = new float[this.maxGroups];
    for (int item : order) {
      int best = groups == 0 ? 0 : closest(item);
      if (groups == 0 || (groups < this.maxGroups && alone(item) < growth[best])) {
        best = groups++;
      }
      move(item, best, 1);
    }
  }

  private static int[] largestFirst(SparseHistograms items) {
    long[] keys = new long[items.size()];
    int used = 0;
    for (int item = 0; item < keys.length; item++) {
      keys[used] = (long) -items.total(item) << 32 | item;
      used += Integer.signum(items.total(item));
    }
    Arrays.sort(keys, 0, used);
    int[] order = new int[used];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  /** Lets each histogram choose again, now that the groups are known. */
  void reassign() {
    for (int item : order) {
      if (members[groupOf[item]] > 1) {
        move(item, groupOf[item], -1);
        move(item, closest(item), 1);
      }
    }
  }

  private float alone(int item) {
    float bits = Log2.selfWeighted(items.total(item)) + DISCOUNT * Cluster.CODE_BITS;
    for (int entry = items.first(item); entry < items.limit(item); entry++) {
      bits += DISCOUNT * SYMBOL_BITS - Log2.selfWeighted(items.count(entry));
    }
    return bits;
  }

  private int closest(int item) {
    for (int group = 0; group < groups; group++) {
      growth[group] =
          Log2.selfWeighted(totals[group] + items.total(item))
              - Log2.selfWeighted(totals[group])
              - namingWeight * Log2.of(members[group]);
    }
    for (int entry = items.first(item); entry < items.limit(item); entry++) {
      int count = items.count(entry);
      int row = items.symbol(entry) * maxGroups;
      for (int group = 0; group < groups; group++) {
        growth[group] +=
            SYMBOL_BITS - Log2.selfWeighted(counts[row + group] + count) - shares[row + group];
      }
    }
    int best = 0;
    for (int group = 1; group < groups; group++) {
      best = growth[group] < growth[best] ? group : best;
    }
    return best;
  }

  /** Adds a histogram to a group, or with sign -1 takes it out. */
  private void move(int item, int group, int sign) {
    for (int entry = items.first(item); entry < items.limit(item); entry++) {
      int cell = items.symbol(entry) * maxGroups + group;
      counts[cell] += sign * items.count(entry);
      shares[cell] = counts[cell] == 0 ? 0 : SYMBOL_BITS - Log2.selfWeighted(counts[cell]);
    }
    totals[group] += sign * items.total(item);
    members[group] += sign;
    groupOf[item] = group;
  }

  /** Joins groups, the best pair first, while that pays. Each must also save {@code toll} bits. */
  void merge(float toll) {
    int[] labels =
        new GroupMerger(items.sums(groupOf, maxGroups), members, groups, namingWeight).merge(toll);
    groups = 0;
    for (int item : order) {
      int label = labels[groupOf[item]];
      if (label != groupOf[item]) {
        move(item, groupOf[item], -1);
        move(item, label, 1);
      }
      groups = Math.max(groups, label + 1);
    }
  }

  int groups() {
    return Math.max(1, groups);
  }

  /** Each histogram's group, numbered in the order of first use. An empty one repeats the last. */
  int[] labels() {
    int[] numbers = new int[maxGroups];
    int[] labels = new int[groupOf.length];
    int numbered = 0;
    int label = 0;
    for (int item = 0; item < labels.length; item++) {
      if (items.total(item) > 0) {
        if (numbers[groupOf[item]] == 0) {
          numbers[groupOf[item]] = ++numbered;
        }
        label = numbers[groupOf[item]] - 1;
      }
      labels[item] = label;
    }
    return labels;
  }
}
