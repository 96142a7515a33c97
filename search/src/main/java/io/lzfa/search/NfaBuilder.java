package io.lzfa.search;

import io.lzfa.search.Expression.Anchor;
import io.lzfa.search.Expression.Chars;
import io.lzfa.search.Expression.Choice;
import io.lzfa.search.Expression.Repeat;
import io.lzfa.search.Expression.Sequence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Thompson's construction (Crochemore and Hancart, section 4.2) for a union of expressions.
 *
 * <p>The expressions share their leading characters in a trie. Without that, every state of the
 * deterministic automaton of a long list of words would hold a large share of the list.
 */
final class NfaBuilder {
  private final Nfa nfa = new Nfa();
  private final int root;
  private final int start;
  private final int end;

  /** Trie edges, by {@link #edgeKey}. */
  private final Map<Long, Integer> children = new HashMap<>();

  /** Every match must also meet the anchors, which may be empty sequences, at its two ends. */
  NfaBuilder(Expression before, Expression after) {
    root = nfa.add(Nfa.DEAD, 0, 0);
    start = build(before, root);
    end = build(after, nfa.add(Nfa.ACCEPT, 0, 0));
  }

  Nfa nfa() {
    return nfa;
  }

  int start() {
    return start;
  }

  void add(Expression expression) {
    if (expression instanceof Choice choice) {
      choice.branches().forEach(this::add);
      return;
    }
    List<Expression> items = expression instanceof Sequence s ? s.items() : List.of(expression);
    int node = root;
    int shared = 0;
    while (shared < items.size() && items.get(shared) instanceof Chars chars) {
      node = child(node, chars.set());
      shared++;
    }
    attach(node, build(new Sequence(items.subList(shared, items.size())), end));
  }

  private int child(int node, CharSet set) {
    return children.computeIfAbsent(
        edgeKey(node, set),
        unused -> {
          int child = nfa.add(Nfa.DEAD, 0, 0);
          attach(node, nfa.addRead(set, child));
          return child;
        });
  }

  private long edgeKey(int node, CharSet set) {
    return (long) nfa.indexOf(set) * Nfa.MAX_STATES + node;
  }

  /** Adds an empty edge to a trie node, which is dead at first and then a chain of forks. */
  private void attach(int node, int target) {
    int rest =
        nfa.kind(node) == Nfa.DEAD ? target : nfa.add(Nfa.FORK, nfa.next(node), nfa.argument(node));
    nfa.set(node, Nfa.FORK, target, rest);
  }

  /** Builds back to front: returns the entry of states that match and then go on to next. */
  private int build(Expression expression, int next) {
    if (expression instanceof Chars chars) {
      return nfa.addRead(chars.set(), next);
    }
    if (expression instanceof Anchor anchor) {
      return nfa.addAnchor(anchor, next);
    }
    if (expression instanceof Repeat repeat) {
      return buildRepeat(repeat, next);
    }
    if (expression instanceof Choice choice) {
      int entry = build(choice.branches().get(0), next);
      for (Expression branch : choice.branches().subList(1, choice.branches().size())) {
        entry = nfa.add(Nfa.FORK, build(branch, next), entry);
      }
      return entry;
    }
    List<Expression> items = ((Sequence) expression).items();
    // Even the empty string takes a state, so that the limit on states bounds the work too.
    int entry = items.isEmpty() ? nfa.add(Nfa.FORK, next, next) : next;
    for (int i = items.size() - 1; i >= 0; i--) {
      entry = build(items.get(i), entry);
    }
    return entry;
  }

  private int buildRepeat(Repeat repeat, int next) {
    int entry = nfa.add(Nfa.FORK, next, next);
    int copies = repeat.min();
    if (repeat.max() == Repeat.UNBOUNDED) {
      int loop = entry;
      int body = build(repeat.body(), loop);
      nfa.set(loop, Nfa.FORK, body, next);
      entry = copies-- > 0 ? body : loop;
    }
    for (int i = repeat.min(); i < repeat.max(); i++) {
      entry = nfa.add(Nfa.FORK, build(repeat.body(), entry), next);
    }
    for (int i = 0; i < copies; i++) {
      entry = build(repeat.body(), entry);
    }
    return entry;
  }
}
