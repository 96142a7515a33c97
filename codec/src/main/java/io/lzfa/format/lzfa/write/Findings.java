package io.lzfa.format.lzfa.write;

import io.lzfa.match.Matches;

/** What {@link Surveyor} has learned of a stretch. */
final class Findings {
  /** Text needs 3 to 5; the limit is there for memory's sake. */
  static final int MATCHES_PER_POSITION = 12;

  final Matches matches = new Matches(MATCHES_PER_POSITION);

  /** Whether the stretch is incompressible; then no matches are listed. */
  boolean noise;

  /** The distance at which the whole stretch repeats, or 0; then no matches are listed. */
  int wholeDistance;
}
