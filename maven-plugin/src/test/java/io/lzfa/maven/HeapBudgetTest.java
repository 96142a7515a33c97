package io.lzfa.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeapBudgetTest {
  @ParameterizedTest
  @CsvSource({"8, 400, 2", "3, 1, 3", "1, 1, 1", "8, 5000, 1"})
  void soManyRunAtOnceAsTheHeapAndTheCoresAllow(int cores, long mebibytes, int expected)
      throws InterruptedException {
    HeapBudget budget = new HeapBudget(cores, 1000 << 20);
    AtomicInteger started = new AtomicInteger();
    Semaphore end = new Semaphore(0);
    Runnable work =
        () -> {
          started.incrementAndGet();
          end.acquireUninterruptibly();
        };
    List<Thread> modules = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      Thread module =
          new Thread(
              () -> {
                try {
                  budget.run(mebibytes << 20, work);
                } catch (InterruptedException e) {
                  throw new AssertionError(e);
                }
              });
      modules.add(module);
      module.start();
      while (module.getState() != Thread.State.WAITING) {
        Thread.sleep(1);
      }
    }
    assertThat(started).hasValue(expected);
    end.release(modules.size());
    for (Thread module : modules) {
      module.join();
    }
    assertThat(started).hasValue(modules.size());
  }
}
