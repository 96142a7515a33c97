package io.lzfa.format.zstd.write;

import static io.lzfa.format.zstd.write.FactorCounts.LENGTHS;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * Fills a dictionary with the excerpts of a text whose factors occur in the most samples, the best
 * last, where offsets are shortest. A factor counts only in the first excerpt that has it.
 */
final class ExcerptPicker {
  /** Excerpts are ranked at this length, and then grown or trimmed. */
  private static final int EXCERPT = 256;

  private static final int STRIDE = EXCERPT / 4;

  /** An excerpt keeps the bytes at its ends that are worth this share of its average. */
  private static final float KEPT_SHARE = 0.3f;

  /** What a factor of each length is worth in a sample. */
  private static final int[] WEIGHTS = {2, 1, 1};

  private record Candidate(int start, long worth) implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return worth != other.worth ? Long.compare(other.worth, worth) : start - other.start;
    }
  }

  private final byte[] text;
  private final int[] factors;
  private final int[] counts;

  /** The last look that met each factor, so that it counts once in an excerpt. */
  private final int[] seen;

  private int look;

  ExcerptPicker(byte[] text, int[] factors, int[] counts) {
    this.text = text;
    this.factors = factors;
    this.counts = counts;
    seen = new int[counts.length];
  }

  /** Up to so many bytes; fewer if the samples have no more in common. */
  byte[] pick(int size) {
    PriorityQueue<Candidate> queue = new PriorityQueue<>();
    for (int start = 0; start < text.length; start += STRIDE) {
      queue.add(weigh(start));
    }
    byte[] content = new byte[Math.min(size, text.length)];
    int free = content.length;
    // A worth never rises, so only the best candidate need be weighed again.
    while (free > 0 && queue.element().worth > 0) {
      Candidate stale = queue.remove();
      Candidate best = weigh(stale.start);
      if (best.worth == stale.worth) {
        free = take(best, content, free);
      }
      queue.add(best);
    }
    return Arrays.copyOfRange(content, free, content.length);
  }

  private Candidate weigh(int start) {
    look++;
    long worth = 0;
    for (int at = start; at < Math.min(text.length, start + EXCERPT); at++) {
      worth += worthAt(at);
    }
    return new Candidate(start, worth);
  }

  /** The sample that a factor is taken from does not show that it will come again. */
  private int worthAt(int position) {
    int worth = 0;
    for (int i = 0; i < LENGTHS.length; i++) {
      int factor = factors[LENGTHS.length * position + i];
      if (counts[factor] > 1 && seen[factor] != look) {
        seen[factor] = look;
        worth += WEIGHTS[i] * (counts[factor] - 1);
      }
    }
    return worth;
  }

  /** Puts the best excerpt around a candidate before the content so far, and returns its start. */
  private int take(Candidate candidate, byte[] content, int free) {
    int first = Math.max(0, candidate.start - STRIDE);
    int last = Math.min(text.length, candidate.start + 2 * EXCERPT);
    double toll = (double) KEPT_SHARE * candidate.worth / EXCERPT;
    look++;
    int from = first;
    int to = first;
    int start = first;
    double best = 0;
    double sum = 0;
    for (int at = first; at < last; at++) {
      sum += worthAt(at) - toll;
      if (sum <= 0) {
        sum = 0;
        start = at + 1;
      } else if (sum > best) {
        best = sum;
        from = start;
        to = at + 1;
      }
    }
    int begin = from;
    for (int at = from; at < to; at++) {
      for (int i = 0; i < LENGTHS.length; i++) {
        int factor = factors[LENGTHS.length * at + i];
        begin = counts[factor] > 1 ? Math.min(begin, at + 1 - LENGTHS[i]) : begin;
        counts[factor] = 0;
      }
    }
    int length = Math.min(free, to - begin);
    System.arraycopy(text, begin, content, free - length, length);
    return free - length;
  }
}
