package io.lzfa.maven;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Properties;

/**
 * Remembers between builds which outputs are ours, and what each was made from. It goes by content,
 * since builds copy unchanged resources anew, and give changed ones old times.
 *
 * <p>Each key is an output's path from the ledger's folder, so a copy of a project never touches
 * the original. Its value is the recipe, a space, and the output's digest.
 */
final class Ledger {
  private static final String LEFT_OUT = "none";
  private static final String CLAIMED = "claimed";

  private final Path file;
  private final Path folder;
  private final Properties entries = new Properties();

  private Ledger(Path file) throws IOException {
    this.file = file;
    folder = Files.createDirectories(file.toAbsolutePath().resolveSibling("")).toRealPath();
  }

  static Ledger read(Path file) throws IOException {
    try {
      Ledger ledger = new Ledger(file);
      if (Files.exists(file)) {
        try (InputStream in = Files.newInputStream(file)) {
          ledger.entries.load(in);
        }
      }
      return ledger;
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException("cannot read " + file + ", which mvn clean removes: " + e, e);
    }
  }

  void save() throws IOException {
    Path next = file.resolveSibling(file.getFileName() + Output.PARTIAL);
    try {
      try (OutputStream out = Files.newOutputStream(next)) {
        entries.store(out, "What lzfa:precompress wrote");
      }
      Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException("cannot write " + file + ": " + e, e);
    }
  }

  List<Path> outputs() {
    return entries.stringPropertyNames().stream()
        .map(key -> folder.resolve(key).normalize())
        .toList();
  }

  /** Whether the output is on disk as this recipe left it, which may be not at all. */
  boolean isCurrent(Path output, String recipe) throws IOException {
    return (recipe + " " + stateOf(output)).equals(entries.getProperty(key(output)));
  }

  /** Whether we wrote what is there, or were about to. */
  boolean owns(Path output) throws IOException {
    String entry = entries.getProperty(key(output), "");
    return entry.equals(CLAIMED) || entry.endsWith(" " + stateOf(output));
  }

  /** Marks an output as ours before it is written, in case the build is killed. */
  void claim(Path output) {
    entries.setProperty(key(output), CLAIMED);
  }

  void enter(Path output, String recipe) throws IOException {
    entries.setProperty(key(output), recipe + " " + stateOf(output));
  }

  void forget(Path output) {
    entries.remove(key(output));
  }

  private String key(Path output) {
    boolean sameDrive = folder.getRoot().equals(output.getRoot());
    return (sameDrive ? folder.relativize(output) : output).toString();
  }

  private static String stateOf(Path output) throws IOException {
    return Files.isRegularFile(output) ? digest(Files.readAllBytes(output)) : LEFT_OUT;
  }

  static String digest(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
