package io.lzfa.cli.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an output is made from.
 *
 * @param files the inputs of which the system tells; the output may be none of them
 * @param model the file whose times, mode and owner the output takes, if any
 */
public record Origin(List<FileStatus> files, @Nullable FileStatus model) {
  /** Whether the output must start out private. If not, the umask decides. */
  boolean isGuarded() {
    for (FileStatus file : files) {
      boolean secret = file.isRegular() && (file.permissions() & 0044) != 0044;
      if (file.isUnix() && (model != null || secret)) {
        return true;
      }
    }
    return false;
  }
}
