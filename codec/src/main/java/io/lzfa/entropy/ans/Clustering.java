package io.lzfa.entropy.ans;

import io.lzfa.bytes.Scratch;
import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.Log2;
import java.util.Arrays;

/**
 * Groups contexts with like distributions, so that few tables serve them all. Contexts join, the
 * largest first, the cluster that they lengthen least; then clusters that do not pay for their
 * table are merged. Sharing tables through a map of contexts is an idea from Brotli.
 */
public final class Clustering {
  /** A new cluster is let in at a discount, since later contexts may help to pay for it. */
  private static final float OPENING_DISCOUNT = 0.3f;

  // What describing a table takes, as measured: so much a symbol in use, and a fixed part.
  private static final float BITS_PER_SYMBOL = 3.5f;
  private static final float BITS_PER_TABLE = 50;

  private static final int NONE = -1;

  private float tableBits;
  private int alphabet;
  private int maxClusters;
  private int contexts;

  // Context c has the entries firstEntry[c] to firstEntry[c + 1], each count << 8 | symbol.
  private int[] firstEntry = {};
  private int[] entries = {};
  private int[] contextTotals = {};
  private int[] clusterOf = {};

  /** The contexts in use, each in the low half of a long, the largest first. */
  private long[] order = {};

  // Indexed by symbol * maxClusters + cluster, so that one symbol of all clusters lies together.
  private int[] counts = {};

  private final int[] totals = new int[TableSet.MAX_TABLES];
  private final int[] members = new int[TableSet.MAX_TABLES];
  private final int[] numbers = new int[TableSet.MAX_TABLES];
  private final float[] growth = new float[TableSet.MAX_TABLES];
  private int clusters;

  private void load(Histograms histograms) {
    firstEntry = Scratch.zeros(firstEntry, contexts + 1);
    contextTotals = Scratch.zeros(contextTotals, contexts);
    clusterOf = Scratch.atLeast(clusterOf, contexts);
    Arrays.fill(clusterOf, 0, contexts, NONE);
    counts = Scratch.zeros(counts, alphabet * maxClusters);
    Arrays.fill(totals, 0);
    Arrays.fill(members, 0);
    clusters = 0;
    entries = Scratch.atLeast(entries, histograms.usedPairs());
    for (int i = 0; i < histograms.usedPairs(); i++) {
      firstEntry[histograms.context(i)]++;
      contextTotals[histograms.context(i)] += histograms.count(i);
    }
    for (int context = 0; context < contexts; context++) {
      firstEntry[context + 1] += firstEntry[context];
    }
    for (int i = 0; i < histograms.usedPairs(); i++) {
      entries[--firstEntry[histograms.context(i)]] =
          histograms.count(i) << 8 | histograms.symbol(i);
    }
  }

  /**
   * Makes {@code out} a set of at most {@code maxTables} tables, each of which must also save
   * {@code tableToll} bits. Each of {@code rounds} revisits every context.
   */
  public TableSet fit(
      Histograms histograms, int alphabet, int maxTables, int rounds, int tableToll, TableSet out) {
    this.alphabet = alphabet;
    tableBits = BITS_PER_TABLE + tableToll;
    contexts = histograms.contexts();
    maxClusters = Math.min(maxTables, contexts);
    load(histograms);
    int used = sortContexts();
    for (int i = 0; i < used; i++) {
      join((int) order[i], true);
    }
    for (int round = 0; round < rounds; round++) {
      mergeClusters();
      for (int i = 0; i < used; i++) {
        int context = (int) order[i];
        move(context, clusterOf[context], -1);
        join(context, false);
      }
    }
    mergeClusters();
    setTables(out);
    return out;
  }

  private int sortContexts() {
    order = Scratch.atLeast(order, contexts);
    int used = 0;
    for (int context = 0; context < contexts; context++) {
      if (contextTotals[context] > 0) {
        order[used++] = (long) -contextTotals[context] << 32 | context;
      }
    }
    Arrays.sort(order, 0, used);
    return used;
  }

  /** A cluster with many members is cheap to name in the map, which counts in its favour. */
  private void join(int context, boolean mayOpen) {
    int total = contextTotals[context];
    for (int cluster = 0; cluster < clusters; cluster++) {
      growth[cluster] =
          totals[cluster] == 0
              ? tableBits + Log2.selfWeighted(total)
              : Log2.selfWeighted(totals[cluster] + total)
                  - Log2.selfWeighted(totals[cluster])
                  - Log2.of(members[cluster]);
    }
    float alone = Log2.selfWeighted(total) + OPENING_DISCOUNT * tableBits;
    for (int i = firstEntry[context]; i < firstEntry[context + 1]; i++) {
      int count = entries[i] >>> 8;
      int row = (entries[i] & 0xFF) * maxClusters;
      alone += OPENING_DISCOUNT * BITS_PER_SYMBOL - Log2.selfWeighted(count);
      for (int cluster = 0; cluster < clusters; cluster++) {
        growth[cluster] +=
            symbolBits(counts[row + cluster] + count) - symbolBits(counts[row + cluster]);
      }
    }
    int best = 0;
    for (int cluster = 1; cluster < clusters; cluster++) {
      if (growth[cluster] < growth[best]) {
        best = cluster;
      }
    }
    if (clusters == 0 || (mayOpen && clusters < maxClusters && alone < growth[best])) {
      best = clusters++;
    }
    move(context, best, 1);
  }

  /** One symbol's share of a cluster's size; the rest is the self-weighted log of the total. */
  private static float symbolBits(int count) {
    return (-count >>> 31) * BITS_PER_SYMBOL - Log2.selfWeighted(count);
  }

  /** Adds a context to a cluster, or with sign -1 takes it out. */
  private void move(int context, int cluster, int sign) {
    for (int i = firstEntry[context]; i < firstEntry[context + 1]; i++) {
      counts[(entries[i] & 0xFF) * maxClusters + cluster] += sign * (entries[i] >>> 8);
    }
    totals[cluster] += sign * contextTotals[context];
    members[cluster] += sign;
    clusterOf[context] = cluster;
  }

  /** Merges each cluster, the latest first, into the one where that saves most, if any does. */
  private void mergeClusters() {
    for (int source = clusters - 1; source >= 0; source--) {
      int target = totals[source] == 0 ? NONE : bestMerge(source);
      if (target == NONE && totals[source] > 0) {
        continue;
      }
      if (target != NONE) {
        transfer(source, target);
      }
      if (source != --clusters) {
        transfer(clusters, source);
      }
    }
  }

  private int bestMerge(int source) {
    float alone = Log2.selfWeighted(totals[source]) + tableBits;
    for (int cluster = 0; cluster < clusters; cluster++) {
      growth[cluster] =
          Log2.selfWeighted(totals[cluster] + totals[source]) - Log2.selfWeighted(totals[cluster]);
    }
    for (int row = 0; row < alphabet * maxClusters; row += maxClusters) {
      int count = counts[row + source];
      alone += symbolBits(count);
      for (int cluster = 0; count > 0 && cluster < clusters; cluster++) {
        growth[cluster] +=
            symbolBits(counts[row + cluster] + count) - symbolBits(counts[row + cluster]);
      }
    }
    int best = NONE;
    for (int cluster = 0; cluster < clusters; cluster++) {
      // The map gets shorter, too, when it need not tell the two apart.
      growth[cluster] -=
          (Log2.selfWeighted(members[cluster] + members[source])
              - Log2.selfWeighted(members[cluster])
              - Log2.selfWeighted(members[source]));
      if (cluster != source && totals[cluster] > 0 && growth[cluster] < alone) {
        alone = growth[cluster];
        best = cluster;
      }
    }
    return best;
  }

  private void transfer(int source, int target) {
    for (int context = 0; context < contexts; context++) {
      if (clusterOf[context] == source) {
        move(context, source, -1);
        move(context, target, 1);
      }
    }
  }

  /** Numbers the tables in order of first use. An unused context repeats its neighbour's. */
  private void setTables(TableSet out) {
    Arrays.fill(numbers, NONE);
    out.reset(contexts, Math.max(1, clusters), alphabet);
    if (clusters == 0) {
      out.quantize(0, counts, 0, maxClusters);
    }
    int numbered = 0;
    int table = 0;
    for (int context = 0; context < contexts; context++) {
      int cluster = clusterOf[context];
      if (cluster != NONE) {
        if (numbers[cluster] == NONE) {
          out.quantize(numbered, counts, cluster, maxClusters);
          numbers[cluster] = numbered++;
        }
        table = numbers[cluster];
      }
      out.map()[context] = (byte) table;
    }
  }
}
