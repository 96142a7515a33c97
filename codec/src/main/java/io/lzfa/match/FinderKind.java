package io.lzfa.match;

/** The windows that an encoder can choose from. */
public enum FinderKind {
  AUTOMATON,
  CANONICAL,
  TRAY,
  TRIST,
  HASH
}
