package io.lzfa.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's attributes at one moment. Those that only Unix has are 0 elsewhere. */
final class FileStatus {
  private static final int TYPE_MASK = 0170000;
  private static final int CHARACTER_DEVICE = 0020000;
  private static final int BLOCK_DEVICE = 0060000;
  private static final int SETUID_SETGID_STICKY = 07000;

  private final Object identity;
  private final BasicFileAttributes basic;
  private final Map<String, Object> unix;

  private FileStatus(Path path) throws IOException {
    basic = Files.readAttributes(path, BasicFileAttributes.class);
    identity = basic.fileKey() != null ? basic.fileKey() : path.toRealPath();
    boolean isUnix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
    unix = isUnix ? Files.readAttributes(path, "unix:mode,nlink,uid,gid") : Map.of();
  }

  static FileStatus of(Path path) throws IOException {
    return new FileStatus(path);
  }

  boolean isRegular() {
    return basic.isRegularFile();
  }

  boolean isDirectory() {
    return basic.isDirectory();
  }

  boolean isCharacterDevice() {
    return (number("mode") & TYPE_MASK) == CHARACTER_DEVICE;
  }

  boolean isBlockDevice() {
    return (number("mode") & TYPE_MASK) == BLOCK_DEVICE;
  }

  /** Whether writing to one of the two would change the data of the other. */
  boolean sharesDataWith(@Nullable FileStatus other) {
    return other != null && (isRegular() || isBlockDevice()) && identity.equals(other.identity);
  }

  boolean isUnchangedSince(FileStatus earlier) {
    return identity.equals(earlier.identity)
        && size() == earlier.size()
        && modified().equals(earlier.modified());
  }

  long size() {
    return basic.size();
  }

  FileTime modified() {
    return basic.lastModifiedTime();
  }

  FileTime accessed() {
    return basic.lastAccessTime();
  }

  boolean isUnix() {
    return !unix.isEmpty();
  }

  int permissions() {
    return number("mode") & 0777;
  }

  boolean hasSpecialBits() {
    return (number("mode") & SETUID_SETGID_STICKY) != 0;
  }

  int linkCount() {
    return number("nlink");
  }

  int owner() {
    return number("uid");
  }

  int group() {
    return number("gid");
  }

  private int number(String attribute) {
    return (Integer) unix.getOrDefault(attribute, 0);
  }
}
