package io.lzfa.bench.search;

import io.lzfa.bench.timing.HeapCounts;
import io.lzfa.index.FactorAutomaton;
import io.lzfa.index.SuffixTray;
import io.lzfa.index.SuffixTrist;
import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Prints the heap that each text index holds for a byte of text, after a full collection. */
public final class IndexHeap {
  private IndexHeap() {}

  /** Takes the names of files, and prints a row of a Markdown table for each. */
  public static void main(String[] files) throws IOException {
    List<Function<byte[], Object>> indexes =
        List.of(FactorAutomaton::of, IndexHeap::tabled, SuffixTray::of, IndexHeap::trist);
    System.out.println("| Text | FactorAutomaton | With its table | SuffixTray | SuffixTrist |");
    System.out.println("|---|--:|--:|--:|--:|");
    for (String file : files) {
      byte[] text = Files.readAllBytes(Path.of(file));
      System.out.print("| " + Path.of(file).getFileName() + " |");
      for (Function<byte[], Object> index : indexes) {
        System.out.printf(Locale.ROOT, " %.0f |", (double) heldBy(index, text) / text.length);
      }
      System.out.println();
    }
  }

  private static long heldBy(Function<byte[], Object> build, byte[] text) {
    long before = HeapCounts.live();
    Object index = build.apply(text);
    try {
      return HeapCounts.live() - before;
    } finally {
      Reference.reachabilityFence(index);
      Reference.reachabilityFence(text);
    }
  }

  private static FactorAutomaton tabled(byte[] text) {
    FactorAutomaton automaton = FactorAutomaton.of(text);
    automaton.distinctFactors();
    return automaton;
  }

  private static SuffixTrist trist(byte[] text) {
    SuffixTrist trist = new SuffixTrist();
    for (byte symbol : text) {
      trist.append(symbol);
    }
    return trist;
  }
}
