package io.lzfa.dropin.bighosts;

import io.lzfa.dropin.kit.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What one run of a job took. The job's JVM prints the figures, and the harness parses them. */
record Figures(double seconds, long peakMemory) {
  private static final Pattern PRINTED = Pattern.compile("figures: (\\S+) (\\d+)");

  static void time(Transcript.Action job) throws Exception {
    long start = System.nanoTime();
    job.run();
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.println("figures: " + seconds + " " + peakMemory(ProcessHandle.current().pid()));
  }

  static Figures in(String output) {
    Matcher matcher = PRINTED.matcher(output);
    if (!matcher.find()) {
      throw new IllegalStateException("The job printed no figures:\n" + output);
    }
    return new Figures(Double.parseDouble(matcher.group(1)), Long.parseLong(matcher.group(2)));
  }

  /** Linux's count of the most resident bytes, which covers the heap and native memory alike. */
  static long peakMemory(long pid) throws IOException {
    String line =
        Files.readAllLines(Path.of("/proc/" + pid + "/status")).stream()
            .filter(each -> each.startsWith("VmHWM"))
            .findFirst()
            .orElseThrow();
    return Long.parseLong(line.replaceAll("\\D", "")) << 10;
  }
}
