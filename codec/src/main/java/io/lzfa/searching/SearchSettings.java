package io.lzfa.searching;

import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.ParserSettings;
import org.jspecify.annotations.Nullable;

/**
 * How hard a level looks for matches, whatever the format.
 *
 * @param hash the hash parser of a fast level, or null where a finder lists the matches for a
 *     shortest-path parser. The fast levels have the other settings too, for users who ask them for
 *     an exact finder.
 * @param sparse whether the hashed matches are weighed at real prices
 * @param passes how often each stretch is parsed
 * @param firstPasses the same for a chunk's first stretch, whose first prices are mere guesses.
 *     Four save a small file under 1% more than two, and nearly double its time.
 */
public record SearchSettings(
    @Nullable HashSettings hash,
    boolean sparse,
    FinderSettings finder,
    ParserSettings parser,
    int passes,
    int firstPasses) {
  private static final SearchSettings[] LEVELS = {
    hashing(HashSettings.greedy(16)),
    hashing(HashSettings.pairs(17)),
    hashing(HashSettings.pairs(18)),
    hashing(HashSettings.rows(20, 32)),
    // arrivals, starts, nice length
    sparse(HashSettings.rows(21, 32), new ParserSettings(1, 2, 96)),
    // length cap, pool in MiB; arrivals, starts, nice length; passes, first passes
    searching(18, 96, new ParserSettings(1, 2, 200), 1, 2),
    searching(48, 192, new ParserSettings(2, 6, 256), 1, 4),
    searching(96, 320, new ParserSettings(3, 12, 512), 1, 4),
    searching(96, 512, new ParserSettings(4, 8, 1000), 2, 4),
  };

  /** The settings of a level that {@link #checkLevel} accepts. */
  public static SearchSettings of(int level) {
    return LEVELS[level - 1];
  }

  /** Returns a level that a user chose, or throws an {@link IllegalArgumentException}. */
  public static int checkLevel(int level) {
    if (level < 1 || level > LEVELS.length) {
      throw new IllegalArgumentException("the level must be 1 to 9, not " + level);
    }
    return level;
  }

  /** These settings with the shortest-path parser over a finder of the given kind. */
  public SearchSettings withFinder(FinderKind kind) {
    return new SearchSettings(null, false, finder.withKind(kind), parser, passes, firstPasses);
  }

  public static SearchSettings hashing(HashSettings hash) {
    return new SearchSettings(hash, false, automaton(16, 16), new ParserSettings(1, 1, 24), 1, 2);
  }

  public static SearchSettings sparse(HashSettings hash, ParserSettings parser) {
    return new SearchSettings(hash, true, automaton(16, 40), parser, 1, 2);
  }

  public static SearchSettings searching(
      int cap, int poolMib, ParserSettings parser, int passes, int firstPasses) {
    return new SearchSettings(null, false, automaton(cap, poolMib), parser, passes, firstPasses);
  }

  private static FinderSettings automaton(int cap, long poolMib) {
    return new FinderSettings(FinderKind.AUTOMATON, cap, poolMib << 20);
  }
}
