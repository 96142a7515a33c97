package io.lzfa.bench.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.function.IORunnable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** What every benchmark is told. Data comes and goes in files, outside the timed part. */
@State(Scope.Thread)
public abstract class Workload {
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

  void warmUp(IORunnable pass) throws IOException {
    WarmUp.run(warmUpSeconds, pass);
  }
}
