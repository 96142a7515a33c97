package io.lzfa.bench.timing;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.apache.commons.io.function.IORunnable;

/** The JVM's own counts of its heap, in bytes. */
public final class HeapCounts {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private HeapCounts() {}

  public static long allocatedBy(IORunnable work) throws IOException {
    long before = THREADS.getCurrentThreadAllocatedBytes();
    work.run();
    return THREADS.getCurrentThreadAllocatedBytes() - before;
  }

  /** What is in use after a full collection. */
  public static long live() {
    System.gc();
    return used();
  }

  static long used() {
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
