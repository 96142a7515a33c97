package io.lzfa.cli.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Forces new names to disk. Threads that ask at about the same time share one sync. */
final class DirectorySync {
  private static final Object SYNCING = new Object();

  /** Guarded by the class. */
  private static Round next = new Round();

  private DirectorySync() {}

  /** The requests that came before one run of syncs began, and so are served by it. */
  private static final class Round {
    final Set<Path> directories = new HashSet<>();
    final Map<Path, IOException> failures = new HashMap<>();
    boolean done;
  }

  /** Returns once all that was in the directory at the call is on disk. */
  static void force(Path directory) throws IOException {
    if (!directory.getFileSystem().supportedFileAttributeViews().contains("unix")) {
      return; // Windows cannot open a directory, and journals names in order.
    }
    Round round = join(directory);
    synchronized (SYNCING) {
      if (!round.done) {
        close(round);
        for (Path each : round.directories) {
          try (FileChannel channel = FileChannel.open(each)) {
            channel.force(true);
          } catch (IOException e) {
            round.failures.put(each, e);
          }
        }
        round.done = true;
      }
      IOException failure = round.failures.get(directory);
      if (failure != null) {
        throw failure;
      }
    }
  }

  private static synchronized Round join(Path directory) {
    next.directories.add(directory);
    return next;
  }

  private static synchronized void close(Round round) {
    if (next == round) {
      next = new Round();
    }
  }
}
