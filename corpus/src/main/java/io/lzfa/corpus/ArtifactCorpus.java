package io.lzfa.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.function.IOBiFunction;

/**
 * Real files from pinned Maven artifacts, made when they are first needed, so that no build waits
 * for them and no jar holds them. Each is checked against its SHA-256.
 */
public final class ArtifactCorpus {
  private final String name;
  private final List<Recipe> recipes;
  private final List<Pin> pins;
  private final IOBiFunction<String, Path, Path> fetcher;

  /** The fetcher copies an artifact into a folder, and returns the copy. */
  ArtifactCorpus(
      String name, List<Recipe> recipes, List<Pin> pins, IOBiFunction<String, Path, Path> fetcher) {
    this.name = name;
    this.recipes = recipes;
    this.pins = pins;
    this.fetcher = fetcher;
  }

  /**
   * {@code mixed} has large files of many kinds, {@code web} has web assets, and each file of
   * {@code records} has one kind of {@link Records}. {@code hosts} has what Parquet and Kafka give
   * to a codec. Nothing is tuned on {@code unseen}.
   */
  public static List<ArtifactCorpus> all() {
    return List.of(
        of("mixed", Recipes.MIXED),
        of("web", Recipes.WEB),
        of("records", Recipes.RECORDS),
        of("hosts", Recipes.HOSTS),
        of("unseen", Recipes.UNSEEN));
  }

  private static ArtifactCorpus of(String name, List<Recipe> recipes) {
    return new ArtifactCorpus(name, recipes, Pin.list(name), Maven::fetch);
  }

  /** The corpus of that name, in any letter case. */
  public static Optional<ArtifactCorpus> named(String name) {
    return all().stream().filter(corpus -> corpus.name.equalsIgnoreCase(name)).findFirst();
  }

  public String name() {
    return name;
  }

  List<Recipe> recipes() {
    return recipes;
  }

  /** Finds the files, plain or zipped, anywhere below {@code folder}. Others may lie among them. */
  public Corpus from(Path folder) throws IOException {
    return Pin.findAll(name, pins, folder);
  }

  /**
   * Takes the files from a folder of {@code cache}, and makes them if any is absent or damaged.
   *
   * @param onFetch hears of each artifact before Maven is asked for it
   */
  public Corpus cached(Path cache, Consumer<String> onFetch) throws IOException {
    Path folder = Files.createDirectories(cache.resolve(name));
    try {
      return from(folder);
    } catch (IOException absentOrDamaged) {
      for (String artifact : recipes.stream().map(Recipe::artifact).distinct().toList()) {
        onFetch.accept(artifact);
        makeFilesOf(artifact, folder);
      }
      return from(folder);
    }
  }

  private void makeFilesOf(String artifact, Path folder) throws IOException {
    Path scratch = Files.createTempDirectory(folder, ".fetch");
    try {
      Path jar = fetcher.apply(artifact, scratch);
      for (int i = 0; i < recipes.size(); i++) {
        if (recipes.get(i).artifact().equals(artifact)) {
          CorpusFile file = pins.get(i).verify(recipes.get(i).make(jar), artifact);
          Files.write(folder.resolve(file.name()), file.read());
        }
      }
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }
}
