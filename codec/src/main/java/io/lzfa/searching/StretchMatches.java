package io.lzfa.searching;

import io.lzfa.match.LongRepeats;
import io.lzfa.match.Matches;

/** What a search has learned of a stretch. */
public final class StretchMatches {
  /** Text needs 3 to 5; the limit is there for memory's sake. */
  static final int MATCHES_PER_POSITION = 12;

  /** The most that {@link #memory} can be. */
  static final long MAX_MEMORY = Matches.maxMemory(MATCHES_PER_POSITION, Stretch.LENGTH);

  final Matches matches = new Matches(MATCHES_PER_POSITION);
  private boolean noise;
  private int wholeDistance;

  /** Takes the two cheap looks at a stretch, and returns whether it needs a search. */
  boolean classify(byte[] text, int from, int to, LongRepeats repeats, NoiseDetector detector) {
    repeats.scan(text, from, to);
    boolean whole = repeats.count() == 1 && repeats.end(0) - repeats.start(0) == Stretch.LENGTH;
    wholeDistance = whole ? repeats.distance(0) : 0;
    noise = repeats.count() == 0 && detector.isNoise(text, from, to);
    return !whole && !noise;
  }

  long memory() {
    return matches.memory();
  }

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
