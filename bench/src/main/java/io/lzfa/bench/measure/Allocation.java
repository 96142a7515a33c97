package io.lzfa.bench.measure;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** The JVM's own count of allocated heap. */
public final class Allocation {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Allocation() {}

  /** The bytes that this thread has allocated since it started. */
  public static long soFar() {
    return THREADS.getCurrentThreadAllocatedBytes();
  }
}
