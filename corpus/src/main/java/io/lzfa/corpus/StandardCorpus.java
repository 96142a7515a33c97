package io.lzfa.corpus;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A published corpus. Wherever its files come from, each is checked against its SHA-256. */
public final class StandardCorpus {
  private static final String CANTERBURY = "https://corpus.canterbury.ac.nz/resources/";
  private static final String SILESIA = "https://sun.aei.polsl.pl/~sdeor/corpus/silesia.zip";

  private final String name;
  private final URI archive;
  private final List<Pin> pins;

  StandardCorpus(String name, URI archive, List<Pin> pins) {
    this.name = name;
    this.archive = archive;
    this.pins = pins;
  }

  /** Canterbury, Calgary, Silesia, and Silesia-7, which is seven of Silesia's twelve files. */
  public static List<StandardCorpus> all() {
    List<Pin> seven = Pin.list("silesia-7");
    List<Pin> twelve =
        Stream.concat(seven.stream(), Pin.list("silesia-rest").stream())
            .sorted(Comparator.comparing(Pin::name))
            .toList();
    return List.of(
        new StandardCorpus(
            "canterbury", URI.create(CANTERBURY + "cantrbry.tar.gz"), Pin.list("canterbury")),
        new StandardCorpus(
            "calgary", URI.create(CANTERBURY + "calgary.tar.gz"), Pin.list("calgary")),
        new StandardCorpus("silesia", URI.create(SILESIA), twelve),
        new StandardCorpus("silesia-7", URI.create(SILESIA), seven));
  }

  /** The corpus of that name, in any letter case. */
  public static Optional<StandardCorpus> named(String name) {
    return all().stream().filter(corpus -> corpus.name.equalsIgnoreCase(name)).findFirst();
  }

  public String name() {
    return name;
  }

  /** Where {@link #cached} downloads from. */
  public URI archive() {
    return archive;
  }

  /** The same corpus, downloaded from another address: a zip or a gzipped tar of its files. */
  public StandardCorpus withArchive(URI address) {
    return new StandardCorpus(name, address, pins);
  }

  List<Pin> pins() {
    return pins;
  }

  /** Finds the files, plain or zipped, anywhere below {@code folder}. Others may lie among them. */
  public Corpus from(Path folder) throws IOException {
    return Pin.findAll(name, pins, folder);
  }

  /**
   * Takes the files from a folder of {@code cache}, and downloads them if any is absent or damaged.
   *
   * @param onDownload runs before a download starts
   */
  public Corpus cached(Path cache, Runnable onDownload) throws IOException {
    Path folder = Files.createDirectories(cache.resolve(name));
    try {
      return from(folder);
    } catch (IOException absentOrDamaged) {
      onDownload.run();
      Download.unpack(archive, pins, folder);
      return from(folder);
    }
  }
}
