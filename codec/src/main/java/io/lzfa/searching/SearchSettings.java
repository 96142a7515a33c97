package io.lzfa.searching;

import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.ParserSettings;
import org.jspecify.annotations.Nullable;

/**
 * How hard a level looks for matches, whatever the format. It is the first column of each format's
 * table of levels.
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
  /** These settings with the shortest-path parser over a finder of the given kind. */
  public SearchSettings withFinder(FinderKind kind) {
    return new SearchSettings(null, false, finder.withKind(kind), parser, passes, firstPasses);
  }

  public SearchSettings withParser(ParserSettings other) {
    return new SearchSettings(hash, sparse, finder, other, passes, firstPasses);
  }

  /** Whether the matches are weighed at real prices, by a {@link PricedSearch}. */
  public boolean isPriced() {
    return hash == null || sparse;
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
