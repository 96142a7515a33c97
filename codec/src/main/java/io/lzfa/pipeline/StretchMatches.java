package io.lzfa.pipeline;

import io.lzfa.match.Matches;

/** What {@link MatchCollector} has learned of a stretch. */
public final class StretchMatches {
  /** Text needs 3 to 5; the limit is there for memory's sake. */
  static final int MATCHES_PER_POSITION = 12;

  final Matches matches = new Matches(MATCHES_PER_POSITION);
  boolean noise;
  int wholeDistance;

  /** The matches, unless the stretch {@link #isNoise} or has a {@link #wholeDistance}. */
  public Matches matches() {
    return matches;
  }

  /** Whether the stretch is incompressible. */
  public boolean isNoise() {
    return noise;
  }

  /** The distance at which the whole stretch repeats, or 0. */
  public int wholeDistance() {
    return wholeDistance;
  }
}
