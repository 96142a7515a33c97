package io.lzfa.cli.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Forces new names to disk, each directory once. So all the names must be made before its use. */
public final class DirectorySync {
  private final Set<Path> synced = new HashSet<>();

  /** A second try could succeed although the names are lost, so a failure stands. */
  private final Map<Path, IOException> failures = new HashMap<>();

  void force(Path directory) throws IOException {
    // Windows cannot open a directory, and journals names in order.
    boolean isUnix = directory.getFileSystem().supportedFileAttributeViews().contains("unix");
    if (isUnix && synced.add(directory)) {
      try (FileChannel channel = FileChannel.open(directory)) {
        channel.force(true);
      } catch (IOException e) {
        failures.put(directory, e);
      }
    }
    IOException failure = failures.get(directory);
    if (failure != null) {
      throw failure;
    }
  }
}
