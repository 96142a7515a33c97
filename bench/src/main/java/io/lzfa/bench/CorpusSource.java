package io.lzfa.bench;

import io.lzfa.corpus.ArtifactCorpus;
import io.lzfa.corpus.BuiltInCorpus;
import io.lzfa.corpus.Corpus;
import io.lzfa.corpus.Folder;
import io.lzfa.corpus.StandardCorpus;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where to get a corpus. */
final class CorpusSource {
  static final String NAMES =
      "builtin, mixed, web, records, hosts, unseen, canterbury, calgary, silesia, silesia-7";

  @Option(
      names = "--from",
      paramLabel = "FOLDER",
      description = "Take a standard corpus from here, plain or zipped, and download nothing.")
  private @Nullable Path from;

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "Download its zip or tar.gz from here instead of from its authors.")
  private @Nullable URI url;

  @Option(
      names = "--cache",
      paramLabel = "FOLDER",
      description = "Keep downloads here (lzfa in XDG_CACHE_HOME, or in ~/.cache).")
  private @Nullable Path cache;

  /** Throws {@link IllegalArgumentException} for options that would have no effect. */
  void check(String name) {
    boolean standard = StandardCorpus.named(name).isPresent();
    boolean pinned = standard || ArtifactCorpus.named(name).isPresent();
    if ((from != null && !pinned) || (url != null && !standard)) {
      throw new IllegalArgumentException(
          "--from and --url need a standard corpus; give a folder of your own without them");
    }
    if (from != null && url != null) {
      throw new IllegalArgumentException("give --from or --url, not both");
    }
  }

  Corpus load(String name, PrintWriter err) throws IOException {
    if (name.equalsIgnoreCase(BuiltInCorpus.NAME)) {
      return BuiltInCorpus.load();
    }
    Optional<StandardCorpus> standard = StandardCorpus.named(name);
    if (standard.isPresent()) {
      return from != null ? standard.get().from(from) : download(standard.get(), err);
    }
    Optional<ArtifactCorpus> made = ArtifactCorpus.named(name);
    if (made.isPresent()) {
      return from != null ? made.get().from(from) : fetch(made.get(), err);
    }
    Path path = Path.of(name);
    if (name.isEmpty() || !Files.exists(path)) {
      throw new IOException(name + ": no such folder, and not one of " + NAMES);
    }
    Corpus own = Folder.read(path);
    // The slash keeps a folder that is called silesia from passing for the verified corpus.
    return Files.isDirectory(path) ? new Corpus(own.name() + "/", own.files()) : own;
  }

  private Corpus download(StandardCorpus standard, PrintWriter err) throws IOException {
    StandardCorpus source = url == null ? standard : standard.withArchive(url);
    Path folder = cache == null ? defaultCache() : cache;
    return source.cached(
        folder,
        () -> {
          err.println("downloading " + source.archive() + " to " + folder);
          err.flush();
        });
  }

  private Corpus fetch(ArtifactCorpus corpus, PrintWriter err) throws IOException {
    return corpus.cached(
        cache == null ? defaultCache() : cache,
        artifact -> {
          err.println("asking Maven for " + artifact);
          err.flush();
        });
  }

  private static Path defaultCache() {
    String home = System.getenv("XDG_CACHE_HOME");
    return home == null || home.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".cache", "lzfa")
        : Path.of(home, "lzfa");
  }
}
