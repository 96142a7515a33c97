package io.lzfa.maven;

import java.util.concurrent.Semaphore;

/** The cores and the heap that compressions share, so that {@code mvn -T} takes no more of them. */
final class HeapBudget {
  /** Maven loads a plugin once for all modules. A quarter of the heap stays Maven's own. */
  static final HeapBudget OF_THIS_JVM =
      new HeapBudget(
          Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory() / 4 * 3);

  private final int cores;
  private final int mebibytes;
  private final Semaphore free;

  HeapBudget(int cores, long heap) {
    this.cores = cores;
    mebibytes = (int) Math.min(heap >> 20, Integer.MAX_VALUE);
    free = new Semaphore(mebibytes, true);
  }

  int cores() {
    return cores;
  }

  /** Waits until the memory is free. Work that needs more than there is runs alone. */
  void run(long memory, Runnable work) throws InterruptedException {
    // No share is less than a core's, so this bounds the threads too.
    int share =
        (int) Math.min(mebibytes, Math.max((memory >> 20) + 1, mebibytes / (cores + 1) + 1));
    free.acquire(share);
    try {
      work.run();
    } finally {
      free.release(share);
    }
  }
}
