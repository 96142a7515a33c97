package io.lzfa.cli.io;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.OperatingSystemMXBean;
import com.sun.management.VMOption;
import java.lang.management.ManagementFactory;

/** How much of the Java heap the codec may take, and what to say when that was too little. */
public final class Heap {
  /** The rest of the heap is for the collector, and for buffers that the estimates leave out. */
  private static final double USABLE_SHARE = 0.85;

  /** The share of memory that the launchers give the heap; the JVM needs the rest. */
  private static final int MAX_PERCENT = 75;

  private static final long LEAST_ADVICE = 256 << 20;

  private Heap() {}

  public static long usable() {
    return (long) (Runtime.getRuntime().maxMemory() * USABLE_SHARE);
  }

  /** Advises a larger heap only if the machine or the container has room for it. */
  static String exhausted() {
    long heap = Runtime.getRuntime().maxMemory();
    long larger = Math.min(Math.max(2 * heap, LEAST_ADVICE), largest());
    return ("out of memory in a Java heap of " + Sizes.format(heap))
        + (larger > heap + heap / 8
            ? "; raise it, as in LZFA_JAVA_OPTS=-Xmx" + Sizes.roundUp(larger)
            : ", and there is no room for a larger one");
  }

  private static long largest() {
    try {
      HotSpotDiagnosticMXBean vm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      if (vm.getVMOption("MaxHeapSize").getOrigin() == VMOption.Origin.ERGONOMIC
          && Double.parseDouble(vm.getVMOption("MaxRAMPercentage").getValue()) >= MAX_PERCENT) {
        return 0; // The JVM has taken all that it could, within any limit on addresses too.
      }
      long memory =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
      VMOption stated = vm.getVMOption("MaxRAM");
      if (stated.getOrigin() != VMOption.Origin.DEFAULT) {
        memory = Math.min(memory, Long.parseLong(stated.getValue()));
      }
      return memory / 100 * MAX_PERCENT;
    } catch (RuntimeException | LinkageError | OutOfMemoryError cannotTell) {
      return Long.MAX_VALUE;
    }
  }
}
