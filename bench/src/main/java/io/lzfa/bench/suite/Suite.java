package io.lzfa.bench.suite;

import java.util.Locale;

/** The parts of a run. */
enum Suite {
  PAGES,
  PAGE_SIZES,
  READERS,
  LEVELS,
  BASELINE,
  CODECS,
  FINDERS,
  FINDER,
  SCALING,
  THREADS,
  SEEKABLE,
  MEMORY,
  WORST_CASES,
  CLIFFS,
  MESSAGES,
  DICTIONARIES,
  RESTORE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
