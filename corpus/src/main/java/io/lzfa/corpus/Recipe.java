package io.lzfa.corpus;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;

/**
 * How one file of a corpus is made from a Maven artifact.
 *
 * @param artifact coordinates, as {@code group:artifact:version[:jar:classifier]}
 * @param wildcard picks entries of the jar; {@code *} also matches slashes
 * @param limit the most bytes to keep
 */
record Recipe(String name, String artifact, String wildcard, Form form, int limit) {
  /** Keeps the few very long sources from outweighing the others. */
  private static final int DEFAULT_LIMIT = 10_000_000;

  /** How the entries, in order of name, become one file. */
  enum Form {
    /** One after the other, unpacked if gzipped. */
    JOINED,
    TAR,
    /** Those of their lines that have the length of a record. */
    LINES,
    /** The resources of a FHIR bundle that have the length of a record, each on one line. */
    RESOURCES,
    /** A table with a line of column names, as {@link ParquetPages}. */
    PAGES,
    /** Their lines, as {@link KafkaBatches}. */
    BATCHES
  }

  static Recipe of(String name, String artifact, String wildcard) {
    return new Recipe(name, artifact, wildcard, Form.JOINED, DEFAULT_LIMIT);
  }

  Recipe as(Form other) {
    return new Recipe(name, artifact, wildcard, other, limit);
  }

  Recipe upTo(int bytes) {
    return new Recipe(name, artifact, wildcard, form, bytes);
  }

  CorpusFile make(Path jar) throws IOException {
    Map<String, byte[]> entries = read(jar);
    if (entries.isEmpty()) {
      throw new IOException(artifact + " holds nothing like " + wildcard);
    }
    byte[] whole =
        switch (form) {
          case JOINED -> join(entries);
          case TAR -> Tar.of(entries);
          case LINES -> records(new String(join(entries), ISO_8859_1));
          case RESOURCES -> records(resourceLines(new String(join(entries), ISO_8859_1)));
          case PAGES -> ParquetPages.of(wholeLines(join(entries)));
          case BATCHES -> KafkaBatches.of(wholeLines(join(entries)));
        };
    return CorpusFile.of(name, CorpusFile.of(name, whole).cut(limit).read());
  }

  private Map<String, byte[]> read(Path jar) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
        String path = entry.getName();
        if (!entry.isDirectory() && FilenameUtils.wildcardMatch(path, wildcard)) {
          try (InputStream raw = zip.getInputStream(entry);
              InputStream in = path.endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            entries.put(path, in.readNBytes(limit));
          }
        }
      }
    }
    return entries;
  }

  private static byte[] join(Map<String, byte[]> entries) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    entries.values().forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  /** The limit may have cut the last line. Each character stands for one byte. */
  private static List<String> wholeLines(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
  }

  /** The bundle is indented, and only its top level has a brace at the start of a line. */
  private static String resourceLines(String bundle) {
    return Pattern.compile("\n\\}, \\{")
        .splitAsStream(bundle)
        .skip(1)
        .map(entry -> "{" + entry.replaceAll("\r?\n\\s*", "") + "}")
        .collect(Collectors.joining("\n"));
  }

  private static byte[] records(String text) {
    return text.lines()
        .filter(line -> line.length() >= Records.SHORTEST && line.length() <= Records.LONGEST)
        .collect(Collectors.joining("\n", "", "\n"))
        .getBytes(ISO_8859_1);
  }
}
