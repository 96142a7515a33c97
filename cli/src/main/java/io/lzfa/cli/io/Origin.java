package io.lzfa.cli.io;

import java.nio.file.attribute.FileTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an output is made from.
 *
 * @param files the inputs of which the system tells; the output may be none of them
 * @param model the file whose times, mode and owner the output takes, if any
 * @param modified the time to give the output in place of the model's, if any
 */
public record Origin(
    List<FileStatus> files, @Nullable FileStatus model, @Nullable FileTime modified) {
  public Origin(List<FileStatus> files, @Nullable FileStatus model) {
    this(files, model, null);
  }

  public Origin withModified(@Nullable FileTime time) {
    return new Origin(files, model, time);
  }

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
