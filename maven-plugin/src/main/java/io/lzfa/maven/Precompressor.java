package io.lzfa.maven;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * One run of the goal. All stale outputs go before any is written, and a failure with one file
 * stops the work on no other, so no failure leaves a stale output that could have been removed.
 */
final class Precompressor {
  private final List<Encoding> encodings;
  private final int level;
  private final String version;
  private final Ledger ledger;
  private final List<Path> assets = new ArrayList<>();
  private final List<Output> missing = new ArrayList<>();
  private final Map<Path, Throwable> failures = new ConcurrentSkipListMap<>();
  private final AtomicInteger written = new AtomicInteger();

  private interface Work {
    void run() throws IOException;
  }

  /** Another version of the library may write other bytes, so it counts as a setting. */
  Precompressor(List<Encoding> encodings, int level, String version, Ledger ledger) {
    this.encodings = encodings;
    this.level = level;
    this.version = version;
    this.ledger = ledger;
  }

  /**
   * Removes the outputs of changed assets, and those of ours that are no longer wanted.
   *
   * @param replacing whether {@link #writeMissing} follows; if not, files of others are left alone
   */
  void removeStale(Collection<Path> chosen, boolean replacing) throws IOException {
    assets.addAll(chosen);
    Set<Path> unwanted = new HashSet<>(ledger.outputs());
    for (Path asset : assets) {
      String recipe = recipeOrNone(asset);
      for (Encoding encoding : encodings) {
        Output output = new Output(asset, encoding);
        unwanted.remove(output.file());
        attempt(asset, () -> removeIfStale(output, recipe, replacing));
      }
    }
    for (Path file : unwanted) {
      attempt(file, () -> removeIfOurs(file));
    }
    ledger.save();
  }

  /** An asset that cannot be read may have changed, so it matches no output. */
  private String recipeOrNone(Path asset) {
    try {
      return recipe(Files.readAllBytes(asset));
    } catch (IOException | OutOfMemoryError e) {
      failures.put(asset, e);
      return "";
    }
  }

  private String recipe(byte[] content) {
    return version + "/" + level + "/" + Ledger.digest(content);
  }

  private void removeIfStale(Output output, String recipe, boolean replacing) throws IOException {
    if (ledger.isCurrent(output.file(), recipe)) {
      output.followAsset();
      return;
    }
    if (replacing) {
      ledger.claim(output.file());
      Output.remove(output.file());
      missing.add(output);
    } else {
      removeIfOurs(output.file());
    }
  }

  private void removeIfOurs(Path file) throws IOException {
    if (ledger.owns(file)) {
      Output.remove(file);
    }
    ledger.forget(file);
  }

  /** Writes the outputs that {@link #removeStale} found missing, and returns a line of totals. */
  String writeMissing() throws IOException {
    HeapBudget budget = HeapBudget.OF_THIS_JVM;
    List<Callable<Output>> tasks = new ArrayList<>();
    for (Output output : missing) {
      // The content, and the result while it grows.
      long memory = output.encoding().memory(level) + 3 * output.asset().toFile().length();
      tasks.add(
          () -> {
            budget.run(memory, () -> attempt(output.asset(), () -> write(output)));
            return output;
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(budget.cores());
    try {
      pool.invokeAll(tasks);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while precompressing");
    } finally {
      pool.shutdownNow();
    }
    ledger.save();
    throwFailures();
    return totals();
  }

  private void write(Output output) throws IOException {
    byte[] content = Files.readAllBytes(output.asset());
    byte[] compressed = output.encoding().compress(content, level);
    if (compressed.length < content.length) {
      output.write(compressed);
      written.incrementAndGet();
    }
    ledger.enter(output.file(), recipe(content));
  }

  private void attempt(Path file, Work work) {
    try {
      work.run();
    } catch (IOException | RuntimeException | Error e) {
      failures.putIfAbsent(file, e);
    }
  }

  void throwFailures() throws IOException {
    if (!failures.isEmpty()) {
      String message =
          failures.entrySet().stream()
              .map(
                  failure ->
                      "cannot precompress " + failure.getKey() + ": " + explain(failure.getValue()))
              .collect(Collectors.joining("\n"));
      throw new IOException(message, failures.values().iterator().next());
    }
  }

  private static String explain(Throwable failure) {
    return failure instanceof OutOfMemoryError
        ? "out of memory; lower the level, or raise -Xmx in MAVEN_OPTS"
        : failure.toString();
  }

  /** An asset without an output counts at its own size, which is what a server sends. */
  private String totals() throws IOException {
    long plain = 0;
    long[] sent = new long[encodings.size()];
    for (Path asset : assets) {
      plain += Files.size(asset);
      for (int i = 0; i < sent.length; i++) {
        Path output = encodings.get(i).outputOf(asset);
        sent[i] += Files.size(Files.isRegularFile(output) ? output : asset);
      }
    }
    List<String> sizes = new ArrayList<>();
    for (int i = 0; i < sent.length; i++) {
      sizes.add(String.format(Locale.ROOT, "%s %,d", encodings.get(i), sent[i]));
    }
    return String.format(
        Locale.ROOT,
        "Precompressed %,d %s of %,d bytes: %s (outputs: %,d written, %,d saved nothing, %,d unchanged)",
        assets.size(),
        assets.size() == 1 ? "file" : "files",
        plain,
        String.join(", ", sizes),
        written.get(),
        missing.size() - written.get(),
        assets.size() * encodings.size() - missing.size());
  }
}
