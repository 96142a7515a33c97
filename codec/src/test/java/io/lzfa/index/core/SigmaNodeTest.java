package io.lzfa.index.core;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.index.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The tray and the trist have the shape that the paper defines, not merely the right answers. */
class SigmaNodeTest {
  @Test
  void sortsTheSuffixesOfEveryShortText() {
    for (String word : Texts.allWords(3, 8)) {
      int[] order = new int[word.length()];
      SuffixSorter.sort(Texts.bytes(word), order.length, order);
      assertThat(order).isEqualTo(sortedStarts(word));
    }
  }

  @Property(tries = 100, seed = "8")
  void theTrayHoldsExactlyTheSigmaNodesAndShortIntervals(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = Texts.repetitive(random, 1 + random.nextInt(1200));
    String text = new String(bytes, ISO_8859_1);
    Tray tray = new Tray(2);
    tray.build(bytes, bytes.length, Integer.MAX_VALUE);
    int sigma = tray.sigma();
    Map<String, Integer> found = new HashMap<>();
    int inIntervals = 0;
    int branching = 0;
    for (int node = 0; node <= tray.root(); node = tray.following(node)) {
      int start = tray.suffixes().start(tray.low(node));
      found.put(text.substring(start, start + tray.depth(node)), tray.high(node) - tray.low(node));
      branching += tray.childCount(node) > 1 ? 1 : 0;
      for (int i = 0; i <= tray.childCount(node); i++) {
        int size = tray.intervalHigh(node, i) - tray.intervalLow(node, i);
        assertThat(size).isBetween(0, sigma * sigma - 1);
        inIntervals += size;
      }
    }
    assertThat(sigma).isEqualTo(Math.max(2, text.chars().distinct().count()));
    assertThat(found).isEqualTo(sigmaNodes(text, sigma));
    assertThat(inIntervals).isEqualTo(bytes.length);
    assertThat(branching).isLessThanOrEqualTo(bytes.length / sigma);
    assertThat(IntStream.range(0, bytes.length).map(tray.suffixes()::start).toArray())
        .isEqualTo(sortedStarts(text));
  }

  @Property(tries = 150, seed = "9")
  void theTristsNodesChangeStatusAsTheTextGrows(@ForAll long seed) {
    Random random = new Random(seed);
    int sigma = 2 + random.nextInt(2 << random.nextInt(5));
    Trist trist = new Trist(sigma);
    StringBuilder reversed = new StringBuilder();
    for (byte symbol : Texts.repetitive(random, 400)) {
      trist.append((symbol & 0xFF) % sigma);
      reversed.insert(0, (char) ((symbol & 0xFF) % sigma));
      if (random.nextInt(80) == 0) {
        String text = reversed.toString();
        Map<String, Integer> found = new HashMap<>();
        List<Integer> starts = new ArrayList<>();
        visit(trist, Trist.ROOT, text, found, starts);
        assertThat(found).isEqualTo(sigmaNodes(text, sigma));
        assertThat(starts.stream().mapToInt(i -> i).toArray()).isEqualTo(sortedStarts(text));
      }
    }
  }

  private static void visit(
      Trist trist, int node, String text, Map<String, Integer> found, List<Integer> starts) {
    int before = starts.size();
    IntList below = new IntList();
    trist.nodes.listBelow(node, below);
    for (int next : below.toArray()) {
      if (next >= 0) {
        visit(trist, next, text, found, starts);
      } else {
        visitBalanced(trist.forest, trist.nodes.root(~next), text.length(), starts);
      }
    }
    int start = text.length() - trist.nodes.sample(node);
    found.put(text.substring(start, start + trist.nodes.depth(node)), starts.size() - before);
  }

  /** Returns the height. */
  private static int visitBalanced(
      SuffixForest forest, int node, int length, List<Integer> starts) {
    if (node == SuffixForest.NIL) {
      return 0;
    }
    int left = visitBalanced(forest, forest.left(node), length, starts);
    starts.add(length - node);
    int right = visitBalanced(forest, forest.right(node), length, starts);
    assertThat(left - right).isBetween(-1, 1);
    return 1 + Math.max(left, right);
  }

  /** The root, and each factor that occurs σ times and not always before the same symbol. */
  private static Map<String, Integer> sigmaNodes(String text, int sigma) {
    Map<String, Integer> nodes = new HashMap<>();
    List<List<Integer>> level = List.of(IntStream.range(0, text.length()).boxed().toList());
    for (int length = 0; !level.isEmpty(); length++) {
      int depth = length;
      List<List<Integer>> next = new ArrayList<>();
      for (List<Integer> starts : level) {
        Map<Integer, List<Integer>> byNextSymbol =
            starts.stream()
                .collect(
                    Collectors.groupingBy(
                        at -> at + depth < text.length() ? text.charAt(at + depth) : -1));
        if (depth == 0 || byNextSymbol.size() > 1) {
          nodes.put(text.substring(starts.get(0), starts.get(0) + depth), starts.size());
        }
        byNextSymbol.values().stream().filter(group -> group.size() >= sigma).forEach(next::add);
      }
      level = next;
    }
    return nodes;
  }

  private static int[] sortedStarts(String text) {
    return IntStream.range(0, text.length())
        .boxed()
        .sorted(Comparator.comparing(text::substring))
        .mapToInt(start -> start)
        .toArray();
  }
}
