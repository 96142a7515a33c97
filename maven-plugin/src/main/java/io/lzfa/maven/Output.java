package io.lzfa.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.Set;

/** The compressed copy of an asset in one encoding. It is on disk whole, or not at all. */
record Output(Path asset, Encoding encoding) {
  /** The suffix while it is written. It is fixed, so that the next build finds what a kill left. */
  static final String PARTIAL = ".lzfa-partial";

  Path file() {
    return encoding.outputOf(asset);
  }

  /** Writes the copy with the asset's time, and for no more readers than the asset has. */
  void write(byte[] compressed) throws IOException {
    Path partial = partialOf(file());
    try {
      if (isPosix()) {
        Set<PosixFilePermission> permissions = permissions();
        Files.createFile(partial, PosixFilePermissions.asFileAttribute(permissions));
        Files.setPosixFilePermissions(partial, permissions);
      }
      Files.write(partial, compressed);
      Files.setLastModifiedTime(partial, Files.getLastModifiedTime(asset));
      Files.move(partial, file(), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /**
   * Gives a copy that is still true the asset's present time and readers. Jetty ignores one that is
   * older than its asset.
   */
  void followAsset() throws IOException {
    if (!Files.isRegularFile(file())) {
      return;
    }
    FileTime time = Files.getLastModifiedTime(asset);
    if (Files.getLastModifiedTime(file()).compareTo(time) < 0) {
      Files.setLastModifiedTime(file(), time);
    }
    if (isPosix() && !Files.getPosixFilePermissions(file()).equals(permissions())) {
      Files.setPosixFilePermissions(file(), permissions());
    }
  }

  private boolean isPosix() {
    return asset.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private Set<PosixFilePermission> permissions() throws IOException {
    Set<PosixFilePermission> permissions = EnumSet.of(PosixFilePermission.OWNER_WRITE);
    permissions.addAll(Files.getPosixFilePermissions(asset));
    return permissions;
  }

  static void remove(Path file) throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(partialOf(file));
  }

  private static Path partialOf(Path file) {
    return file.resolveSibling(file.getFileName() + PARTIAL);
  }
}
