package io.lzfa.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's attributes at one moment. Those that only Unix has are 0 elsewhere. */
public final class FileStatus {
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

  public static FileStatus of(Path path) throws IOException {
    return new FileStatus(path);
  }

  public boolean isRegular() {
    return basic.isRegularFile();
  }

  public boolean isDirectory() {
    return basic.isDirectory();
  }

  public boolean isCharacterDevice() {
    return (number("mode") & TYPE_MASK) == CHARACTER_DEVICE;
  }

  public boolean isBlockDevice() {
    return (number("mode") & TYPE_MASK) == BLOCK_DEVICE;
  }

  /** Whether writing to one of the two would change the data of the other. */
  public boolean sharesDataWith(@Nullable FileStatus other) {
    return other != null && (isRegular() || isBlockDevice()) && identity.equals(other.identity);
  }

  public boolean isUnchangedSince(FileStatus earlier) {
    return identity.equals(earlier.identity)
        && size() == earlier.size()
        && modified().equals(earlier.modified());
  }

  public long size() {
    return basic.size();
  }

  public FileTime modified() {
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

  public boolean hasSpecialBits() {
    return (number("mode") & SETUID_SETGID_STICKY) != 0;
  }

  public int linkCount() {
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
