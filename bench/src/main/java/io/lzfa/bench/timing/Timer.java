package io.lzfa.bench.timing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.IORunnable;

/**
 * Times subjects in rounds: a turn of each, then the next of each. Every other round goes
 * backwards. A machine whose speed drifts so treats all the subjects alike.
 */
public final class Timer {
  /** A collection before every short turn would take longer than the turns. */
  private static final long GARBAGE_LIMIT = 64 << 20;

  private final Timing timing;
  private final boolean collects;
  private long liveBytes;
  private boolean backwards;

  /** A timer that {@code collects} sees that no subject pays for much garbage of another. */
  public Timer(Timing timing, boolean collects) {
    this.timing = timing;
    this.collects = collects;
  }

  /** Runs the subjects in turns until the JIT compiler has nothing left to do for any. */
  public <T> void warmUp(Collection<T> subjects, IOConsumer<T> pass) throws IOException {
    if (timing.warmUp > 0 && !subjects.isEmpty()) {
      List<IORunnable> passes = passes(subjects, pass);
      JitWarmUp.run(() -> Turns.round(passes, timing.warmUp / passes.size(), () -> {}));
    }
  }

  public <T> Times<T> time(Collection<T> subjects, IOConsumer<T> pass) throws IOException {
    return time(subjects, unused -> false, pass);
  }

  /** The subjects that are slow get the number of rounds that is set for such. */
  public <T> Times<T> time(Collection<T> subjects, Predicate<T> isSlow, IOConsumer<T> pass)
      throws IOException {
    Map<T, List<Double>> seconds = new LinkedHashMap<>();
    subjects.forEach(subject -> seconds.put(subject, new ArrayList<>()));
    while (true) {
      List<Map.Entry<T, List<Double>>> due = new ArrayList<>(seconds.entrySet());
      due.removeIf(entry -> timing.isEnough(entry.getValue(), isSlow.test(entry.getKey())));
      if (due.isEmpty()) {
        return new Times<>(List.of(seconds));
      }
      if (backwards) {
        Collections.reverse(due);
      }
      backwards = !backwards;
      List<IORunnable> passes = passes(due, entry -> pass.accept(entry.getKey()));
      double[] round = Turns.round(passes, timing.turn, this::collectGarbage);
      for (int i = 0; i < round.length; i++) {
        due.get(i).getValue().add(round[i]);
      }
    }
  }

  private static <T> List<IORunnable> passes(Collection<T> subjects, IOConsumer<T> pass) {
    return subjects.stream().<IORunnable>map(subject -> () -> pass.accept(subject)).toList();
  }

  private void collectGarbage() {
    if (collects && HeapCounts.used() - liveBytes > GARBAGE_LIMIT) {
      liveBytes = HeapCounts.live();
    }
  }
}
