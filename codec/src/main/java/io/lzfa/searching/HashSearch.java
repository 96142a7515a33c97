package io.lzfa.searching;

import io.lzfa.match.LongRepeats;
import io.lzfa.parse.HashParser;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.Sequences;
import org.jspecify.annotations.Nullable;

/**
 * The fast levels' search: a hash parser, and long repeats where the window outreaches its table.
 */
public final class HashSearch {
  /** A long repeat below this is left to the parser, which may know a nearer one. */
  private static final int SURE_REPEAT = 128;

  private final HashParser parser;
  private final HashSettings settings;
  private final @Nullable LongRepeats repeats;

  /** Makes a search that, if {@code farReaching}, finds long repeats in all of the window. */
  public HashSearch(int window, HashSettings settings, boolean farReaching) {
    parser = settings.create(window);
    this.settings = settings;
    repeats = farReaching ? new LongRepeats(window) : null;
  }

  /** The most heap that a search holds. */
  public static long memory(int window, HashSettings settings) {
    return settings.memory() + LongRepeats.memory(window);
  }

  public void start(Chunk chunk) {
    if (chunk.dictionary().length() > 0) {
      parser.startFrom(chunk.dictionary().hashTable(settings));
    } else {
      parser.reset();
      parser.index(chunk.text(), Math.max(0, chunk.start() - settings.reach()), chunk.start());
    }
    if (repeats != null) {
      chunk.start(repeats);
    }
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
