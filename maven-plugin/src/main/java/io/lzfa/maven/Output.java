package io.lzfa.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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
      if (asset.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Set<PosixFilePermission> permissions = EnumSet.of(PosixFilePermission.OWNER_WRITE);
        permissions.addAll(Files.getPosixFilePermissions(asset));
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

  static void remove(Path file) throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(partialOf(file));
  }

  private static Path partialOf(Path file) {
    return file.resolveSibling(file.getFileName() + PARTIAL);
  }
}
