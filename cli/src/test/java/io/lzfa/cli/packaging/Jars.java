package io.lzfa.cli.packaging;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The jars on this build's class path. */
final class Jars {
  private Jars() {}

  static Path of(Class<?> member) throws URISyntaxException {
    return Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
