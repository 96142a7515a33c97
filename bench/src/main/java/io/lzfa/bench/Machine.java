package io.lzfa.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;

/** Describes what a run ran on. */
final class Machine {
  private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

  private Machine() {}

  static String hardware() throws IOException {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    return String.format(
        Locale.ROOT,
        "%s, %d cores, %.0f GiB, %s",
        processor(system.getArch()),
        system.getAvailableProcessors(),
        system.getTotalMemorySize() / (double) (1 << 30),
        system.getName());
  }

  static String software() throws IOException {
    String collector =
        ManagementFactory.getGarbageCollectorMXBeans().stream()
            .map(GarbageCollectorMXBean::getName)
            .findFirst()
            .map(name -> name.split(" ", 2)[0])
            .orElse("no");
    List<String> arguments = ManagementFactory.getRuntimeMXBean().getInputArguments();
    String flags = arguments.isEmpty() ? "no flags" : "with flags";
    String libraries =
        IOUtils.resourceToString("/io/lzfa/bench/versions.txt", StandardCharsets.UTF_8).strip();
    return String.format(
        "Java %s (%s collector, %s), %s",
        System.getProperty("java.version"), collector, flags, libraries);
  }

  private static String processor(String fallback) throws IOException {
    if (!Files.isReadable(CPU_INFO)) {
      return fallback;
    }
    try (Stream<String> lines = Files.lines(CPU_INFO, StandardCharsets.ISO_8859_1)) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(fallback);
    }
  }
}
