package io.lzfa.bench.timing;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.apache.commons.io.function.IORunnable;

/**
 * Repeats a spell until the JIT compiler falls idle. JMH's own warm-up has a fixed length, which
 * would have to suit the codec that takes longest, and some take ten times what others do.
 */
final class JitWarmUp {
  private static final int MAX_SPELLS = 12;

  /** The JIT compiler is done when it works for less than this share of a spell. */
  private static final double IDLE_SHARE = 0.1;

  /** The compiler reports work once it is finished, so one quiet spell may hide a long task. */
  private static final int IDLE_SPELLS = 2;

  private JitWarmUp() {}

  static void run(IORunnable spell) throws IOException {
    int idle = 0;
    for (int spells = 0; spells < MAX_SPELLS && idle < IDLE_SPELLS; spells++) {
      double compiledBefore = compilerSeconds();
      long start = System.nanoTime();
      spell.run();
      double seconds = (System.nanoTime() - start) / 1e9;
      idle = compilerSeconds() - compiledBefore < IDLE_SHARE * seconds ? idle + 1 : 0;
    }
  }

  private static double compilerSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean known = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    return known ? compiler.getTotalCompilationTime() / 1e3 : 0;
  }
}
