package io.lzfa.searching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.match.Matches;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StretchQueueTest {
  private static final int STRETCHES = 12;
  private static final int END = STRETCHES * Stretch.LENGTH - 5;

  /** The helper's tasks, which a test runs when it likes. */
  private final Queue<Runnable> tasks = new ArrayDeque<>();

  private final List<Integer> searched = new ArrayList<>();

  @Property(tries = 30, seed = "1")
  void searchesEachStretchOnceAndInOrderWheneverTheHelperRuns(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    StretchQueue queue = queueOf(0);
    searched.clear();
    tasks.clear();
    for (int i = 0; i < STRETCHES; i++) {
      Stretch stretch = stretch(i, tasks::add);
      Matches matches = queue.take(stretch).matches();
      for (int turns = random.nextInt(4); turns > 0 && !tasks.isEmpty(); turns--) {
        tasks.remove().run();
      }
      assertThat(matches.distance(matches.first(stretch.to()))).isEqualTo(stretch.to());
    }
    assertThat(searched).isEqualTo(IntStream.range(0, STRETCHES).boxed().toList());
  }

  @Test
  void getsAsFarAheadAsMemoryAllows() throws IOException {
    assertThat(searchedAfterOneTake(3)).isBetween(5, 8);
    assertThat(searchedAfterOneTake(StretchMatches.MATCHES_PER_POSITION + 1)).isEqualTo(2);
  }

  @Test
  void noListOutgrowsItsBound() throws IOException {
    StretchMatches longest = queueOf(30).take(stretch(0, tasks::add));
    assertThat(longest.memory())
        .isBetween(StretchMatches.MAX_MEMORY * 3 / 4, StretchMatches.MAX_MEMORY);
  }

  @Test
  void aHelpersFailureReachesTheParserAtItsStretch() throws IOException {
    StretchQueue queue =
        new StretchQueue(
            (stretch, found) -> {
              if (stretch.from() == 2 * Stretch.LENGTH) {
                throw new IllegalStateException("third");
              }
            });
    queue.take(stretch(0, tasks::add));
    runTasks();
    queue.take(stretch(1, tasks::add));
    assertThatThrownBy(() -> queue.take(stretch(2, tasks::add))).hasMessage("third");
  }

  @Test
  void goesOnAloneWhenTheHelperHasStopped() throws IOException {
    StretchQueue queue = queueOf(0);
    Executor stopped =
        task -> {
          throw new RejectedExecutionException();
        };
    queue.take(stretch(0, stopped));
    queue.take(stretch(1, stopped));
    assertThat(searched).containsExactly(0, 1);
  }

  private int searchedAfterOneTake(int matchesPerPosition) throws IOException {
    searched.clear();
    queueOf(matchesPerPosition).take(stretch(0, tasks::add));
    runTasks();
    return searched.size();
  }

  private void runTasks() {
    while (!tasks.isEmpty()) {
      tasks.remove().run();
    }
  }

  /**
   * Its search lists so many matches at each position but the last, and there the stretch's end.
   */
  private StretchQueue queueOf(int matchesPerPosition) {
    return new StretchQueue(
        (stretch, found) -> {
          searched.add(stretch.from() / Stretch.LENGTH);
          Matches matches = found.matches();
          matches.clear(stretch.from());
          for (int position = 1; position < stretch.length(); position++) {
            for (int i = 0; i < matchesPerPosition; i++) {
              matches.add(2 + i, 1 + i);
            }
            matches.endPosition();
          }
          matches.add(2, stretch.to());
          matches.endPosition();
        });
  }

  private static Stretch stretch(int index, Executor helper) {
    return new Stretch().followedBy(END, END, helper).startingAt(index * Stretch.LENGTH);
  }
}
