package io.lzfa.searching;

import io.lzfa.bytes.CommonLength;
import io.lzfa.format.ChunkWriter;
import io.lzfa.match.DictionaryFinder;
import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.match.LongRepeats;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;
import java.io.IOException;

/**
 * Lists a stretch's matches. Two cheap looks come first and spare the finder what it is slow on and
 * not needed for: noise, and the middle of long repeats. They also see past its memory.
 *
 * <p>It shares nothing with the parser but the text, so with a helper it runs ahead.
 */
public final class MatchCollector {
  /** How often the finder's longest match is followed ahead. */
  private static final int STEP = 12;

  /** The finder sees this much of the end of a long match, for the strings that lead out of it. */
  private static final int MARGIN = 16;

  private final int window;
  private final boolean usesAutomaton;
  private final MatchFinder own;
  private final LongRepeats repeats;
  private final NoiseDetector noise = new NoiseDetector();
  private final int lengthCap;
  private final int skipLength;
  private final int searchedHistory;

  /** Ours, or one that also walks the dictionary. */
  private MatchFinder finder;

  private final StretchQueue queue = new StretchQueue(this::look);

  /**
   * Makes a collector.
   *
   * @param skipLength of a match that reaches this far ahead, the middle is listed without a search
   * @param searchedHistory the finder sees the last so many bytes of a chunk's history; long
   *     repeats reach all of them
   */
  public MatchCollector(int window, FinderSettings settings, int skipLength, int searchedHistory) {
    this.skipLength = skipLength;
    this.searchedHistory = searchedHistory;
    lengthCap = settings.lengthCap();
    this.window = window;
    usesAutomaton = settings.kind() == FinderKind.AUTOMATON;
    own = settings.create(window);
    finder = own;
    repeats = new LongRepeats(window);
  }

  /** The most heap that a collector holds. */
  public static long memory(int window, FinderSettings settings) {
    return settings.memory(window) + LongRepeats.memory(window) + StretchQueue.MEMORY;
  }

  /**
   * A finder's last two steps of growth, a quarter and a sixteenth of it, leave gaps in the heap.
   */
  public static long gaps(int window, FinderSettings settings) {
    return settings.memory(window) * 5 / 16;
  }

  /** See {@link ChunkWriter#lookahead}. */
  public int lookahead() {
    return finder.lookahead();
  }

  public void start(Chunk chunk) {
    boolean walks = usesAutomaton && chunk.dictionary().length() > 0;
    finder =
        walks ? new DictionaryFinder(own, chunk.dictionary().automaton(lengthCap), window) : own;
    int first = walks ? chunk.start() : Math.max(0, chunk.start() - searchedHistory);
    queue.reset();
    finder.reset();
    finder.expect(chunk.arrived() - first);
    chunk.start(repeats);
    noise.reset();
    if (first < chunk.start()) {
      takeIn(chunk.text(), first, chunk.start());
    }
  }

  private void takeIn(byte[] text, int start, int end) {
    Matches unused = new Matches(0);
    for (int from = start; from < end; from += Stretch.LENGTH) {
      unused.clear(from);
      finder.find(text, from, Math.min(end, from + Stretch.LENGTH), end, unused);
    }
  }

  /** Looks at each stretch of the chunk in turn. The result lasts until the next call. */
  public StretchMatches collect(Stretch stretch) throws IOException {
    return queue.take(stretch);
  }

  private void look(Stretch stretch, StretchMatches found) {
    int from = stretch.from();
    int to = stretch.to();
    byte[] text = stretch.text();
    if (found.classify(text, from, to, repeats, noise)) {
      found.matches.clear(from);
      list(text, from, to, stretch.available(), found.matches);
    }
  }

  private void list(byte[] text, int from, int to, int available, Matches matches) {
    int repeat = 0;
    int at = from;
    while (at < to) {
      // Each long repeat is offered once, where it first is as long as the finder's matches get.
      int offerAt = Integer.MAX_VALUE;
      while (repeat < repeats.count() && repeats.end(repeat) <= at) {
        repeat++;
      }
      if (repeat < repeats.count()) {
        offerAt =
            Math.min(repeats.end(repeat), Math.max(at + 1, repeats.start(repeat) + lengthCap));
      }
      int next = Math.min(Math.min(to, at + STEP), offerAt);
      finder.find(text, at, next, available, matches);
      at = next;
      if (at == offerAt) {
        matches.offerLast(
            Math.min(lengthCap, at - repeats.start(repeat)), repeats.distance(repeat));
        repeat++;
      }
      at = skipLongMatch(text, at, to, matches);
    }
  }

  /** Lists, in the finder's stead, the middle of a match that goes far past {@code at}. */
  private int skipLongMatch(byte[] text, int at, int to, Matches matches) {
    int ahead = 0;
    int distance = 0;
    for (int i = matches.limit(at) - 1;
        i >= matches.first(at) && matches.length(i) == lengthCap;
        i--) {
      int length = CommonLength.forward(text, at, matches.distance(i), to);
      if (length >= ahead) {
        ahead = length;
        distance = matches.distance(i);
      }
    }
    if (ahead < skipLength) {
      return at;
    }
    for (int i = MARGIN; i < ahead; i++) {
      matches.add(lengthCap, distance);
      matches.endPosition();
    }
    return at + ahead - MARGIN;
  }
}
