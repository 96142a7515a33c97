package io.lzfa.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.io.function.IORunnable;
import picocli.CommandLine.ExitCode;

/** What the user typed, and how a command answers. */
record Console(List<String> arguments, PrintWriter out, PrintWriter err) {
  /** Does the work, explains any failure in one line, and returns the exit status. */
  int attempt(IORunnable work) {
    try {
      work.run();
      return ExitCode.OK;
    } catch (IOException e) {
      return fail(explain(e));
    } catch (OutOfMemoryError e) {
      return fail("out of memory; use smaller inputs, or set LZFA_JAVA_OPTS=-Xmx...");
    }
  }

  String commandLine() {
    return arguments.stream()
        .map(word -> word.matches("[\\w./,=:-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .map(word -> " " + word)
        .collect(Collectors.joining("", "bin/lzfa-bench", ""));
  }

  /** These exceptions say only the file's name. */
  private static String explain(IOException e) {
    if (e instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file or folder";
    }
    if (e instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied";
    }
    if (e instanceof FileAlreadyExistsException existing) {
      return existing.getFile() + ": not a folder";
    }
    return String.valueOf(e.getMessage());
  }

  int refuseUsage(Exception e) {
    fail(e.getMessage() + " (see --help)");
    return ExitCode.USAGE;
  }

  private int fail(String message) {
    err.println("lzfa-bench: " + message.replaceAll("\\p{Cc}", "?"));
    return ExitCode.SOFTWARE;
  }
}
