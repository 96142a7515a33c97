package io.lzfa.format.brotli.parse;

import io.lzfa.format.brotli.spec.StaticDictionary;
import io.lzfa.format.brotli.write.Commands;
import io.lzfa.parse.HashSettings;
import io.lzfa.parse.Sequences;
import io.lzfa.searching.Chunk;
import io.lzfa.searching.HashSearch;
import io.lzfa.searching.NoiseDetector;
import io.lzfa.searching.Stretch;
import org.jspecify.annotations.Nullable;

/** The fast levels: one pass of a hash parser, and dictionary words in place of its literals. */
public final class FastCommandMaker implements CommandMaker {
  // Rough prices in bits: a literal, and a command beside the bits of its distance.
  private static final int LITERAL_BITS = 5;
  private static final int COMMAND_BITS = 8;

  /** Whoever asks for a larger window wants the repeats that the table has forgotten. */
  private static final int USUAL_WINDOW = 1 << 22;

  private final int window;
  private final HashSearch search;
  private final @Nullable WordIndex dictionary;
  private final Sequences found = new Sequences();
  private final WordReferences words = new WordReferences();
  private final NoiseDetector noise = new NoiseDetector();

  /** Makes a parser whose copies reach at most {@code window} bytes back. */
  public FastCommandMaker(int window, HashSettings settings, boolean withWords) {
    this.window = window;
    search = new HashSearch(window, settings, window > USUAL_WINDOW);
    dictionary = withWords ? WordIndex.shared(false) : null;
  }

  @Override
  public void start(Chunk chunk) {
    search.start(chunk);
    noise.reset();
  }

  @Override
  public int lookahead() {
    return 0;
  }

  @Override
  public boolean search(Stretch stretch) {
    found.clear();
    search.parse(stretch, found);
    return found.size() > 0 || !noise.isNoise(stretch.text(), stretch.from(), stretch.to());
  }

  @Override
  public void parse(Stretch stretch, Commands out) {
    int position = stretch.from();
    for (int i = 0; i < found.size(); i++) {
      addRun(stretch.text(), position, position + found.run(i), out);
      out.addCheapestCopy(found.length(i), found.distance(i));
      position += found.run(i) + found.length(i);
    }
    addRun(stretch.text(), position, stretch.to(), out);
  }

  private void addRun(byte[] text, int from, int to, Commands out) {
    int done = from;
    for (int at = from; dictionary != null && at <= to - StaticDictionary.MIN_LENGTH; at++) {
      if (!dictionary.mayStart(text, at, to)) {
        continue;
      }
      words.clear();
      dictionary.find(text, done, at, to, StaticDictionary.MIN_LENGTH, words);
      int best = bestWord();
      if (best >= 0) {
        int start = words.start(best);
        out.addLiterals(start - done);
        done = words.end(best);
        out.addCopy(done - start, distance(best), Commands.word(words.wordLength(best)));
        at = done - 1;
      }
    }
    out.addLiterals(to - done);
  }

  /** The word that saves most, or -1 if none saves anything. */
  private int bestWord() {
    int best = -1;
    int most = 0;
    for (int word = 0; word < words.size(); word++) {
      int distanceBits = Integer.SIZE - Integer.numberOfLeadingZeros(distance(word));
      int saved =
          LITERAL_BITS * (words.end(word) - words.start(word)) - COMMAND_BITS - distanceBits;
      if (saved > most) {
        most = saved;
        best = word;
      }
    }
    return best;
  }

  private int distance(int word) {
    return WordReferences.distance(words.id(word), words.start(word), window);
  }
}
