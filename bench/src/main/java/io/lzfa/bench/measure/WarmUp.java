package io.lzfa.bench.measure;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.apache.commons.io.function.IORunnable;

/**
 * Repeats a pass until the JIT compiler falls idle. JMH's own warm-up has a fixed length, which
 * would have to suit the codec that takes longest, and some take ten times what others do.
 */
public final class WarmUp {
  private static final int MAX_SPELLS = 12;

  /** The JIT compiler is done when it works for less than this share of a spell. */
  private static final double IDLE_SHARE = 0.1;

  /** The compiler reports work once it is finished, so one quiet spell may hide a long task. */
  private static final int IDLE_SPELLS = 2;

  private WarmUp() {}

  /** Warms up in spells of at least so many seconds; with 0, not at all. */
  public static void run(double spellSeconds, IORunnable pass) throws IOException {
    int idle = 0;
    for (int spell = 0; spellSeconds > 0 && spell < MAX_SPELLS && idle < IDLE_SPELLS; spell++) {
      double compiledBefore = compilerSeconds();
      long start = System.nanoTime();
      double seconds;
      do {
        pass.run();
        seconds = (System.nanoTime() - start) / 1e9;
      } while (seconds < spellSeconds);
      idle = compilerSeconds() - compiledBefore < IDLE_SHARE * seconds ? idle + 1 : 0;
    }
  }

  private static double compilerSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean known = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    return known ? compiler.getTotalCompilationTime() / 1e3 : 0;
  }
}
