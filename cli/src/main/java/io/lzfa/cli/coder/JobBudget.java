package io.lzfa.cli.coder;

import java.util.concurrent.Semaphore;

/** The threads and the memory that the jobs of one command share. They get them in turn. */
public final class JobBudget {
  /** Memory is counted in this many parts of the whole. */
  private static final int PARTS = 1 << 20;

  public record Share(int threads, long memory) {}

  private final Share whole;
  private final Semaphore threads;
  private final Semaphore parts = new Semaphore(PARTS, true);

  public JobBudget(Share whole) {
    this.whole = whole;
    threads = new Semaphore(whole.threads(), true);
  }

  public Share whole() {
    return whole;
  }

  /** Waits for the share. One that is over the whole gets the whole. */
  public void take(Share share) {
    threads.acquireUninterruptibly(share.threads());
    parts.acquireUninterruptibly(partsOf(share));
  }

  public void giveBack(Share share) {
    parts.release(partsOf(share));
    threads.release(share.threads());
  }

  private int partsOf(Share share) {
    return (int) Math.min(PARTS, (double) PARTS * share.memory() / Math.max(1, whole.memory()));
  }
}
