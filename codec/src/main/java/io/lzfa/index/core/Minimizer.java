package io.lzfa.index.core;

/**
 * Makes the minimal automaton for the factors of a text from its {@link Dawg}, in linear time.
 *
 * <p>Two states that accept the same continuations first end at the same position, so they lie on
 * one suffix path. A state's continuations are among those of its suffix link, so the two are
 * equivalent exactly when they have equally many.
 */
public final class Minimizer {
  private Minimizer() {}

  /** The minimal automaton. All its states accept, and it starts at {@link Dawg#ROOT}. */
  public static Transitions minimize(Dawg dawg) {
    States states = dawg.states();
    int[] order = dawg.statesByLength();
    int[] symbols = new int[256];
    long[] continuations = new long[states.limit()];
    for (int i = order.length - 1; i >= 0; i--) {
      int state = order[i];
      for (int k = states.symbols(state, symbols) - 1; k >= 0; k--) {
        continuations[state] += 1 + continuations[states.next(state, symbols[k])];
      }
    }
    Transitions minimal = new Transitions();
    int[] images = new int[states.limit()];
    for (int state : order) {
      int link = states.suffixLink(state);
      boolean merged = state != Dawg.ROOT && continuations[state] == continuations[link];
      images[state] = merged ? images[link] : minimal.addState();
    }
    for (int state : order) {
      if (minimal.degree(images[state]) == 0) {
        for (int k = states.symbols(state, symbols) - 1; k >= 0; k--) {
          minimal.add(images[state], symbols[k], images[states.next(state, symbols[k])]);
        }
      }
    }
    return minimal;
  }
}
