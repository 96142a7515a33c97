package io.lzfa.match;

import io.lzfa.index.core.Dawg;
import io.lzfa.index.core.States;
import io.lzfa.index.core.Transitions;

/**
 * The papers' window: the canonical factor automaton, with an Append and an L-DELETE for each byte.
 * Each state within the length cap is stamped with the last position at which its strings ended.
 *
 * <p>An L-DELETE may visit a state for each byte of a repeated prefix, so a run of length L that
 * leaves the window can cost L²/2. Every byte therefore earns an allowance of visits. When that is
 * spent the finder stops deleting, lets the automaton grow by half a window and builds it afresh,
 * which is linear and lists the same matches. Then it goes back to deleting.
 */
public final class CanonicalFinder extends OnlineFinder {
  /** The visits that a byte earns: about what the way out costs. */
  static final int ALLOWANCE = 32;

  private final Dawg dawg = new Dawg();
  private final States states = dawg.states();

  /** The end of the newest byte, as the automaton's stamps count it. */
  private int end;

  /** The state of the last {@code lengthCap} bytes, or one that has it on its suffix path. */
  private int capState;

  /** The visits that may still be spent; negative on the way out. */
  private long credit;

  private long deleteWork;

  public CanonicalFinder(int window, int lengthCap) {
    super(window, lengthCap);
    clear();
  }

  static long memory(int window) {
    return Dawg.memory(capacity(window + MAX_LENGTH_CAP)) + (1 << 14);
  }

  private static int capacity(int reach) {
    return reach + reach / 2 + 1;
  }

  /** How many states and transitions L-DELETE has visited so far. */
  public long deleteWork() {
    return deleteWork;
  }

  @Override
  void clear() {
    dawg.clear();
    end = 0;
    credit = maxCredit();
  }

  /** Savings are limited, so that a long easy stretch cannot pay for a long stall. */
  private long maxCredit() {
    return (long) ALLOWANCE * reach / 2;
  }

  @Override
  boolean makeRoom() {
    if (dawg.length() > reach && credit >= 0) {
      followPrefixAtCap();
      long work = dawg.deleteLeft();
      deleteWork += work;
      credit = Math.min(credit + ALLOWANCE - work, maxCredit());
    }
    return dawg.length() < capacity(reach);
  }

  /** A state that inherits the prefix comes within the cap, and has not been kept stamped. */
  private void followPrefixAtCap() {
    int heir = dawg.heirOfPrefix(lengthCap);
    if (heir != Transitions.NONE) {
      int state = dawg.prefixState(lengthCap);
      states.setStamp(heir, states.stamp(state));
      capState = capState == state ? heir : capState;
    }
  }

  @Override
  void append(int symbol, boolean listing) {
    dawg.append(symbol);
    end++;
    int state = states.suffixLink(dawg.last());
    if (dawg.longest(state) < lengthCap) {
      capState = dawg.last();
    } else {
      // The suffix path may be as long as the window, so enter it from the last byte's.
      state = states.next(stateOfSuffix(lengthCap - 1), symbol);
      capState = state;
    }
    for (; state != Dawg.ROOT; state = states.suffixLink(state)) {
      if (listing) {
        nearest.offer(Math.min(dawg.longest(state), lengthCap), end - states.stamp(state));
      }
      states.setStamp(state, end);
    }
  }

  /** The state of the {@code length} bytes that precede the newest. */
  private int stateOfSuffix(int length) {
    int state = capState;
    while (dawg.longest(states.suffixLink(state)) >= length) {
      state = states.suffixLink(state);
    }
    return state;
  }
}
