package io.lzfa.entropy.ans;

import io.lzfa.entropy.Histograms;
import io.lzfa.entropy.Log2;
import java.util.Arrays;

/**
 * Groups contexts with like distributions, so that few tables serve them all. Contexts join, the
 * largest first, the cluster that they lengthen least; then clusters that do not pay for their
 * table are merged.
 */
public final class Clustering {
  /** A new cluster is let in at a discount, since later contexts may help to pay for it. */
  private static final float OPENING_DISCOUNT = 0.3f;

  // What describing a table takes, as measured: so much a symbol in use, and a fixed part.
  private static final float BITS_PER_SYMBOL = 3.5f;
  private static final float BITS_PER_TABLE = 50;

  private static final int NONE = -1;

  private final float tableBits;
  private final int alphabet;
  private final int maxClusters;

  // Context c has the entries firstEntry[c] to firstEntry[c + 1], each count << 8 | symbol.
  private final int[] firstEntry;
  private final int[] entries;
  private final int[] contextTotals;
  private final int[] clusterOf;

  // Indexed by symbol * maxClusters + cluster, so that one symbol of all clusters lies together.
  private final int[] counts;
  private final int[] totals;
  private final int[] members;
  private final float[] growth;
  private int clusters;

  private Clustering(Histograms histograms, int alphabet, int maxClusters, int tableToll) {
    tableBits = BITS_PER_TABLE + tableToll;
    this.alphabet = alphabet;
    this.maxClusters = maxClusters;
    int contexts = histograms.contexts();
    firstEntry = new int[contexts + 1];
    contextTotals = new int[contexts];
    clusterOf = new int[contexts];
    Arrays.fill(clusterOf, NONE);
    counts = new int[alphabet * maxClusters];
    totals = new int[maxClusters];
    members = new int[maxClusters];
    growth = new float[maxClusters];
    entries = new int[histograms.usedCells()];
    for (int i = 0; i < entries.length; i++) {
      firstEntry[histograms.context(i)]++;
      contextTotals[histograms.context(i)] += histograms.count(i);
    }
    for (int context = 0; context < contexts; context++) {
      firstEntry[context + 1] += firstEntry[context];
    }
    for (int i = 0; i < entries.length; i++) {
      entries[--firstEntry[histograms.context(i)]] =
          histograms.count(i) << 8 | histograms.symbol(i);
    }
  }

  /**
   * Fits at most {@code maxTables} tables, each of which must also save {@code tableToll} bits.
   * Each of {@code rounds} revisits every context.
   */
  public static TableSet fit(
      Histograms histograms, int alphabet, int maxTables, int rounds, int tableToll) {
    Clustering clustering =
        new Clustering(histograms, alphabet, Math.min(maxTables, histograms.contexts()), tableToll);
    int[] order = clustering.largestFirst();
    for (int context : order) {
      clustering.join(context, true);
    }
    for (int round = 0; round < rounds; round++) {
      clustering.mergeClusters();
      for (int context : order) {
        clustering.move(context, clustering.clusterOf[context], -1);
        clustering.join(context, false);
      }
    }
    clustering.mergeClusters();
    return clustering.toTables();
  }

  private int[] largestFirst() {
    long[] keys = new long[contextTotals.length];
    int used = 0;
    for (int context = 0; context < keys.length; context++) {
      if (contextTotals[context] > 0) {
        keys[used++] = (long) -contextTotals[context] << 32 | context;
      }
    }
    Arrays.sort(keys, 0, used);
    int[] order = new int[used];
    for (int i = 0; i < used; i++) {
      order[i] = (int) keys[i];
    }
    return order;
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
    for (int context = 0; context < clusterOf.length; context++) {
      if (clusterOf[context] == source) {
        move(context, source, -1);
        move(context, target, 1);
      }
    }
  }

  /** Numbers the tables in order of first use. An unused context repeats its neighbour's. */
  private TableSet toTables() {
    int[] numbers = new int[maxClusters];
    Arrays.fill(numbers, NONE);
    int[][] histograms = new int[Math.max(1, clusters)][alphabet];
    byte[] tableOf = new byte[clusterOf.length];
    int numbered = 0;
    int table = 0;
    for (int context = 0; context < tableOf.length; context++) {
      int cluster = clusterOf[context];
      if (cluster != NONE) {
        if (numbers[cluster] == NONE) {
          for (int symbol = 0; symbol < alphabet; symbol++) {
            histograms[numbered][symbol] = counts[symbol * maxClusters + cluster];
          }
          numbers[cluster] = numbered++;
        }
        table = numbers[cluster];
      }
      tableOf[context] = (byte) table;
    }
    return TableSet.quantize(tableOf, histograms);
  }
}
