package io.lzfa.bench.measure;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IORunnable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What every benchmark is told. Data comes and goes in files, outside the timed part. */
@State(Scope.Thread)
public abstract class Workload {
  private static final int MAX_SPELLS = 12;

  /** The JIT compiler is done when it works for less than this share of a spell. */
  private static final double IDLE_SHARE = 0.1;

  /** The compiler reports work once it is finished, so one quiet spell may hide a long task. */
  private static final int IDLE_SPELLS = 2;

  @Param("")
  String subject = "";

  @Param("")
  String plainFile = "";

  @Param("")
  String compressedFile = "";

  /** A small stand-in for the plain text, on which a slow pass wastes no time. */
  @Param("")
  String warmUpFile = "";

  /** The length of a spell of warming up; 0 for code that is warm already. */
  @Param("0")
  double warmUpSeconds;

  static byte[] read(String file) throws IOException {
    return Files.readAllBytes(Path.of(file));
  }

  /**
   * Repeats a pass until the JIT compiler falls idle. JMH's own warm-up has a fixed length, which
   * would have to suit the codec that takes longest, and some take ten times what others do.
   */
  void warmUp(IORunnable pass) throws IOException {
    int idle = 0;
    for (int spell = 0; warmUpSeconds > 0 && spell < MAX_SPELLS && idle < IDLE_SPELLS; spell++) {
      double compiledBefore = compilerSeconds();
      long start = System.nanoTime();
      double seconds;
      do {
        pass.run();
        seconds = (System.nanoTime() - start) / 1e9;
      } while (seconds < warmUpSeconds);
      idle = compilerSeconds() - compiledBefore < IDLE_SHARE * seconds ? idle + 1 : 0;
    }
  }

  private static double compilerSeconds() {
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean known = compiler != null && compiler.isCompilationTimeMonitoringSupported();
    return known ? compiler.getTotalCompilationTime() / 1e3 : 0;
  }
}
