package io.lzfa.corpus;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;

/** What a file of a fixed corpus must be. */
record Pin(String name, long size, String sha256) {
  /** Reads the resource {@code NAME.pins}, whose lines hold a SHA-256, a size and a file's name. */
  static List<Pin> list(String name) {
    try {
      return IOUtils.resourceToString("/io/lzfa/corpus/" + name + ".pins", StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(" ", 3))
          .map(fields -> new Pin(fields[2], Long.parseLong(fields[1]), fields[0]))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Finds and verifies the files of the corpus {@code name} anywhere below {@code folder}. */
  static Corpus findAll(String name, List<Pin> pins, Path folder) throws IOException {
    List<CorpusFile> present = Folder.read(folder).files();
    List<CorpusFile> files = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Pin pin : pins) {
      Optional<CorpusFile> found =
          present.stream()
              .filter(file -> FilenameUtils.getName(file.name()).equals(pin.name()))
              .min(Comparator.comparing(file -> file.size() != pin.size()));
      if (found.isPresent()) {
        files.add(pin.verify(found.get(), folder));
      } else {
        missing.add(pin.name());
      }
    }
    if (!missing.isEmpty()) {
      throw new IOException(
          folder + " lacks these files of " + name + ": " + String.join(", ", missing));
    }
    return new Corpus(name, files);
  }

  /** Returns the file under its pinned name, or throws an error that starts with its origin. */
  CorpusFile verify(CorpusFile file, Object origin) throws IOException {
    String wrong = origin + ": " + file.name() + " is not the standard file: ";
    if (file.size() != size) {
      throw new IOException(wrong + "it should have " + size + " bytes");
    }
    try (InputStream in = file.content().get()) {
      String found = DigestUtils.sha256Hex(in);
      if (!found.equals(sha256)) {
        throw new IOException(wrong + "its SHA-256 is " + found + ", not " + sha256);
      }
    }
    return new CorpusFile(name, size, file.content());
  }
}
