package io.lzfa.bench.report;

import io.lzfa.bench.result.Run;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Collects the blocks of a report. */
final class Outline {
  private static final int MAX_NAME_LENGTH = 80;

  private final List<Block> blocks = new ArrayList<>();
  private final Set<String> fileNames = new HashSet<>();

  /** For each key, the rows of the last run that has it. Rows with one key are compared. */
  static <K, T> Map<K, List<T>> latest(
      List<Run> runs, Function<Run, List<T>> section, Function<T, K> key) {
    Map<K, List<T>> latest = new LinkedHashMap<>();
    for (Run run : runs) {
      Map<K, List<T>> rows = new LinkedHashMap<>();
      for (T row : section.apply(run)) {
        rows.computeIfAbsent(key.apply(row), unused -> new ArrayList<>()).add(row);
      }
      latest.putAll(rows);
    }
    return latest;
  }

  <T extends Block> T add(T block) {
    blocks.add(block);
    return block;
  }

  void section(String title) {
    add(new Block.Heading(2, title));
  }

  void note(String text) {
    add(new Block.Note(text));
  }

  /** Adds a chart, whose file gets a safe and unused form of {@code name}. */
  void figure(String name, Chart chart) {
    String safe = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("-$", "");
    String stem = safe.substring(0, Math.min(safe.length(), MAX_NAME_LENGTH));
    String fileName = stem + ".svg";
    for (int copy = 2; !fileNames.add(fileName); copy++) {
      fileName = stem + "-" + copy + ".svg";
    }
    add(new Block.Figure(fileName, chart));
  }

  List<Block> blocks() {
    return blocks;
  }
}
