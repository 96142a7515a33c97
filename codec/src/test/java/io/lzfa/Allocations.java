package io.lzfa;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;

/** Counts the bytes that a piece of code allocates on the calling thread. */
public final class Allocations {
  private Allocations() {}

  /** Runs the code twice and counts the second run, which loads no classes. */
  public static long of(Callable<?> code) throws Exception {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    code.call();
    long before = threads.getCurrentThreadAllocatedBytes();
    code.call();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
