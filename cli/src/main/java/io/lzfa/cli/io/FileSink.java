package io.lzfa.cli.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** A regular file that appears whole or not at all, and is never more readable than its source. */
public final class FileSink extends Sink {
  private final Path target;
  private final boolean replace;
  private final @Nullable FileStatus model;
  private final @Nullable FileTime modified;
  private final Messages messages;
  private final TemporaryFile temporary;
  private final @Nullable SparseWriter sparse;
  private final EarlySync earlySync;

  /** With {@code holes}, blocks of zeros take no room on disk. */
  public FileSink(Path target, boolean replace, boolean holes, Origin origin, Messages messages)
      throws IOException {
    super(target.toString());
    this.target = target;
    this.replace = replace;
    this.messages = messages;
    model = origin.model();
    modified = origin.modified();
    temporary =
        origin.isGuarded()
            ? new TemporaryFile(
                target,
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
            : new TemporaryFile(target);
    sparse = holes ? new SparseWriter(temporary.channel(), 0) : null;
    earlySync = new EarlySync(temporary.channel());
  }

  @Override
  void put(byte[] bytes, int offset, int length) throws IOException {
    if (sparse != null) {
      sparse.write(bytes, offset, length);
    } else {
      PatientChannel.write(temporary.channel(), bytes, offset, length);
    }
    earlySync.wrote(length);
  }

  /** What was written so far, from its start. It stays this sink's to close. */
  public FileChannel readBack() throws IOException {
    return temporary.channel().position(0);
  }

  @Override
  public void sync() throws IOException {
    try {
      if (sparse != null) {
        sparse.flush();
      }
      takeAfterModel();
      earlySync.await();
      temporary.sync();
    } catch (IOException e) {
      throw new WriteException(name(), e);
    }
  }

  @Override
  public void publish() throws IOException {
    try {
      temporary.publish(target, replace);
    } catch (IOException e) {
      throw new WriteException(name(), e);
    }
  }

  private void takeAfterModel() {
    try {
      if (model != null) {
        copyAttributes(model, temporary.path());
      }
      if (modified != null) {
        Files.setLastModifiedTime(temporary.path(), modified);
      }
    } catch (IOException e) {
      messages.warn(name(), "cannot set its times and mode: " + Failures.reason(e));
    }
  }

  /** Forces the new name to disk, so that the source's removal cannot get there before it. */
  public void syncName(DirectorySync directories) throws IOException {
    try {
      directories.force(target.resolveSibling("."));
    } catch (IOException e) {
      throw new Refusal("not removed: cannot sync the directory: " + Failures.reason(e));
    }
  }

  private static void copyAttributes(FileStatus model, Path file) throws IOException {
    FileTimes.copy(model, file);
    if (!model.isUnix()) {
      return;
    }
    int mode = model.permissions();
    if (!trySet(file, "unix:gid", model.group())) {
      // Under another group, either class may hold people of the other: give both what both had.
      int shared = mode & (mode >> 3) & 07;
      mode = (mode & 0700) | (shared << 3) | shared;
    }
    Files.setAttribute(file, "unix:mode", mode, NOFOLLOW_LINKS);
    trySet(file, "unix:uid", model.owner());
  }

  private static boolean trySet(Path file, String attribute, int id) {
    try {
      Files.setAttribute(file, attribute, id, NOFOLLOW_LINKS);
      return true;
    } catch (IOException notPermitted) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    temporary.close();
  }
}
