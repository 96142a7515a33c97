package io.lzfa.index.core;

import java.util.Arrays;
import java.util.HexFormat;

/** Draws automata in Graphviz's DOT language. */
public final class Graphviz {
  private Graphviz() {}

  /**
   * The transitions, and dashed suffix links if the automaton has them. States are numbered breadth
   * first in the order of the symbols, so isomorphic automata give the same drawing.
   */
  public static String draw(Transitions automaton) {
    StringBuilder dot = new StringBuilder("digraph {\n  rankdir=LR\n  node [shape=circle]\n  0\n");
    int[] numbers = new int[automaton.limit()];
    int[] symbols = new int[256];
    IntList queue = new IntList();
    queue.add(Dawg.ROOT);
    for (int number = 0; number < queue.size(); number++) {
      int degree = automaton.symbols(queue.get(number), symbols);
      Arrays.sort(symbols, 0, degree);
      for (int i = 0; i < degree; i++) {
        int target = automaton.next(queue.get(number), symbols[i]);
        if (numbers[target] == 0) {
          numbers[target] = queue.size();
          queue.add(target);
        }
        edge(dot, number, numbers[target], "label=\"" + label(symbols[i]) + '"');
      }
    }
    if (automaton instanceof States states) {
      for (int number = 1; number < queue.size(); number++) {
        int link = numbers[states.suffixLink(queue.get(number))];
        edge(dot, number, link, "style=dashed, color=gray, constraint=false");
      }
    }
    return dot.append("}\n").toString();
  }

  private static void edge(StringBuilder dot, int from, int to, String attributes) {
    dot.append("  ").append(from).append(" -> ").append(to);
    dot.append(" [").append(attributes).append("]\n");
  }

  private static String label(int symbol) {
    if (symbol <= ' ' || symbol > '~') {
      return "0x" + HexFormat.of().toHexDigits((byte) symbol);
    }
    return (symbol == '"' || symbol == '\\' ? "\\" : "") + (char) symbol;
  }
}
