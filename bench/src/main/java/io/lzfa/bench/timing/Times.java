package io.lzfa.bench.timing;

import io.lzfa.bench.result.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The seconds of a pass in each round, for each subject.
 *
 * @param parts one for each input that was timed on its own, such as the files of a corpus
 */
public record Times<T>(List<Map<T, List<Double>>> parts) {
  public static <T> Times<T> sum(List<Times<T>> all) {
    return new Times<>(all.stream().flatMap(times -> times.parts.stream()).toList());
  }

  public Times<T> part(int index) {
    return new Times<>(List.of(parts.get(index)));
  }

  /** The sum of the parts' medians. */
  public double seconds(T subject) {
    return parts.stream().mapToDouble(part -> median(rounds(part, subject))).sum();
  }

  /** How many times as fast the one is as the other. A part counts for as long as it takes. */
  public double speedOver(T ours, T peer) {
    double oursSeconds =
        parts.stream()
            .mapToDouble(part -> median(rounds(part, peer)) * timeOver(part, ours, peer))
            .sum();
    return seconds(peer) / oursSeconds;
  }

  /** Two turns of one round saw nearly the same machine, so their ratio is steadier than either. */
  private static <T> double timeOver(Map<T, List<Double>> part, T ours, T peer) {
    List<Double> a = rounds(part, ours);
    List<Double> b = rounds(part, peer);
    return a.size() == b.size()
        ? Numbers.median(IntStream.range(0, a.size()).mapToDouble(i -> a.get(i) / b.get(i)))
        : median(a) / median(b);
  }

  /** Takes a fixed cost off each of a subject's rounds, and leaves it at least a hundredth. */
  public void deduct(T subject, double cost) {
    parts.forEach(part -> rounds(part, subject).replaceAll(all -> Math.max(all - cost, all / 100)));
  }

  private static <T> List<Double> rounds(Map<T, List<Double>> part, T subject) {
    return Objects.requireNonNull(part.get(subject));
  }

  private static double median(List<Double> rounds) {
    return Numbers.median(rounds.stream().mapToDouble(seconds -> seconds));
  }
}
