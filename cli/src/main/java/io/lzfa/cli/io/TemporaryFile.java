package io.lzfa.cli.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden file that either takes its final name or is deleted, even when a signal ends the JVM.
 */
public final class TemporaryFile implements Closeable {
  /** Guards itself and {@link #exiting}, so that no file is made or named behind the clean-up. */
  private static final Set<TemporaryFile> PENDING = new HashSet<>();

  private static boolean exiting;

  private final Path path;
  private final FileChannel channel;

  /** Creates a file in the directory of {@code target}. */
  TemporaryFile(Path target, FileAttribute<?>... attributes) throws IOException {
    // The target's name is left out because it may be as long as a name can be.
    String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    path = target.resolveSibling(".lzfa-" + unique + ".tmp");
    synchronized (PENDING) {
      requireRunning();
      Set<StandardOpenOption> options =
          Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.READ);
      channel = FileChannel.open(path, options, attributes);
      PENDING.add(this);
    }
  }

  /** For the shutdown hook. */
  public static void deleteAll() {
    synchronized (PENDING) {
      exiting = true;
      for (TemporaryFile file : PENDING) {
        file.path.toFile().delete();
      }
    }
  }

  Path path() {
    return path;
  }

  FileChannel channel() {
    return channel;
  }

  /** Forces the content to disk, and ends the writing. */
  void sync() throws IOException {
    channel.force(true);
    channel.close();
  }

  /** Gives the file its final name, which only synced content may have. */
  void publish(Path target, boolean replace) throws IOException {
    synchronized (PENDING) {
      requireRunning();
      if (replace) {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        moveIfAbsent(target);
      }
      PENDING.remove(this);
    }
  }

  // A rename would replace a file that appeared a moment ago; a link never does.
  private void moveIfAbsent(Path target) throws IOException {
    try {
      Files.createLink(target, path);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
      Files.move(path, target);
      return;
    }
    Files.delete(path);
  }

  private static void requireRunning() throws InterruptedIOException {
    if (exiting) {
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      synchronized (PENDING) {
        if (PENDING.remove(this)) {
          Files.deleteIfExists(path);
        }
      }
    }
  }
}
