package io.lzfa.format.brotli.write;

import io.lzfa.bytes.Scratch;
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
  private final GroupMerger merger;
  private final HistogramList sums = new HistogramList();
  private int maxGroups;
  private float namingWeight;

  /** The items that are not empty, each in the low half of a long, the largest first. */
  private long[] order = {};

  private int used;
  private int[] groupOf = {};

  // Indexed by symbol * maxGroups + group, so that one symbol of all groups lies together.
  private int[] counts = {};
  private float[] shares = {};

  private int[] totals = {};
  private int[] members = {};
  private int[] numbers = {};
  private float[] growth = {};
  private int groups;

  Grouping(SparseHistograms items, GroupMerger merger) {
    this.items = items;
    this.merger = merger;
  }

  /**
   * Makes the first groups of what the items are now.
   *
   * @param weight the share of its entropy that naming each member's group is taken to cost
   */
  void start(int mostGroups, float weight) {
    namingWeight = weight;
    sortItems();
    maxGroups = Math.max(1, Math.min(mostGroups, used));
    groupOf = Scratch.zeros(groupOf, items.size());
    counts = Scratch.zeros(counts, items.alphabet() * maxGroups);
    shares = Scratch.zeros(shares, items.alphabet() * maxGroups);
    totals = Scratch.zeros(totals, maxGroups);
    members = Scratch.zeros(members, maxGroups);
    growth = Scratch.zeros(growth, maxGroups);
    groups = 0;
    for (int i = 0; i < used; i++) {
      int item = (int) order[i];
      int best = groups == 0 ? 0 : closest(item);
      if (groups == 0 || (groups < maxGroups && alone(item) < growth[best])) {
        best = groups++;
      }
      move(item, best, 1);
    }
  }

  private void sortItems() {
    order = Scratch.atLeast(order, items.size());
    used = 0;
    for (int item = 0; item < items.size(); item++) {
      order[used] = (long) -items.total(item) << 32 | item;
      used += Integer.signum(items.total(item));
    }
    Arrays.sort(order, 0, used);
  }

  /** Lets each histogram choose again, now that the groups are known. */
  void reassign() {
    for (int i = 0; i < used; i++) {
      int item = (int) order[i];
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
      int at = items.symbol(entry) * maxGroups + group;
      counts[at] += sign * items.count(entry);
      shares[at] = counts[at] == 0 ? 0 : SYMBOL_BITS - Log2.selfWeighted(counts[at]);
    }
    totals[group] += sign * items.total(item);
    members[group] += sign;
    groupOf[item] = group;
  }

  /** Joins groups, the best pair first, while that pays. */
  void merge() {
    items.sum(groupOf, groups(), sums);
    int[] labels = merger.merge(sums, members, namingWeight, 0);
    groups = 0;
    for (int i = 0; i < used; i++) {
      int item = (int) order[i];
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
  void label(int[] labels) {
    numbers = Scratch.zeros(numbers, maxGroups);
    int numbered = 0;
    int label = 0;
    for (int item = 0; item < items.size(); item++) {
      if (items.total(item) > 0) {
        if (numbers[groupOf[item]] == 0) {
          numbers[groupOf[item]] = ++numbered;
        }
        label = numbers[groupOf[item]] - 1;
      }
      labels[item] = label;
    }
  }
}
