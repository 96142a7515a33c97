package io.lzfa.searching;

import io.lzfa.match.LongRepeats;
import io.lzfa.parse.HashParser;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.HashTable;
import io.lzfa.parse.Sequences;
import org.jspecify.annotations.Nullable;

/**
 * The fast levels' search: a hash parser, and long repeats where the window outreaches its table.
 */
public final class HashSearch {
  /** A long repeat below this is left to the parser, which may know a nearer one. */
  private static final int SURE_REPEAT = 128;

  private final HashSettings afterDictionary;
  private final HashParser usualParser;
  private final HashParser dictionaryParser;
  private HashParser parser;
  private final @Nullable LongRepeats repeats;

  /**
   * Makes a search that, if {@code farReaching}, finds long repeats in all of the window. Its
   * chunks must then have a floor of 0.
   */
  public HashSearch(int window, HashSettings settings, boolean farReaching) {
    afterDictionary = settings.afterDictionary();
    usualParser = settings.create(window);
    dictionaryParser =
        afterDictionary.kind() == settings.kind() ? usualParser : afterDictionary.create(window);
    parser = usualParser;
    repeats = farReaching ? new LongRepeats(window) : null;
  }

  /** The most heap that a search holds. */
  public static long memory(int window, HashSettings settings) {
    HashSettings other = settings.afterDictionary();
    return settings.memory()
        + (other.kind() == settings.kind() ? 0 : other.memory())
        + LongRepeats.memory(window);
  }

  public void start(Chunk chunk) {
    int length = chunk.shortLength() == Chunk.UNKNOWN ? HashParser.UNBOUNDED : chunk.shortLength();
    HashTable dictionary = chunk.dictionary().hashTable(afterDictionary);
    parser = dictionary == null ? usualParser : dictionaryParser;
    parser.start(chunk.text(), chunk.floor(), chunk.start(), length, dictionary);
    if (repeats != null) {
      chunk.start(repeats);
    }
  }

  /** Follows a text that has moved down in its array, which a far-reaching search cannot. */
  public void slide(int distance) {
    parser.slide(distance);
  }

  /**
   * Adds the parse of the chunk's next stretch. No copy is shorter than 3, but one may be as long
   * as the stretch.
   */
  public void parse(Stretch stretch, Sequences out) {
    byte[] text = stretch.text();
    int at = stretch.from();
    if (repeats != null) {
      repeats.scan(text, at, stretch.to());
      for (int i = 0; i < repeats.count(); i++) {
        if (repeats.end(i) - repeats.start(i) >= SURE_REPEAT) {
          parser.parse(text, at, repeats.start(i), out);
          out.addCopy(repeats.end(i) - repeats.start(i), repeats.distance(i));
          at = repeats.end(i);
        }
      }
    }
    parser.parse(text, at, stretch.to(), out);
  }
}
