package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;

/** The threads that the library has started in this JVM. */
public final class LzfaThreads {
  private LzfaThreads() {}

  public static List<Thread> alive() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().startsWith("lzfa-"))
        .toList();
  }

  /** Waits for less than it takes an idle worker to end by itself. */
  public static void assertAllEnd() throws InterruptedException {
    for (Thread thread : alive()) {
      thread.join(5000);
    }
    assertThat(alive()).isEmpty();
  }
}
