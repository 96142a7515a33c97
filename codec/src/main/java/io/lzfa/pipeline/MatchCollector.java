package io.lzfa.pipeline;

import io.lzfa.bytes.CommonLength;
import io.lzfa.concurrent.Workers;
import io.lzfa.match.DictionaryFinder;
import io.lzfa.match.FinderKind;
import io.lzfa.match.FinderSettings;
import io.lzfa.match.LongRepeats;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import org.jspecify.annotations.Nullable;

/**
 * Lists a stretch's matches. Two cheap looks come first and spare the finder what it is slow on and
 * not needed for: noise, and the middle of long repeats. They also see past its memory.
 *
 * <p>It shares nothing with the parser but the text, so with a helper it runs a stretch ahead.
 */
public final class MatchCollector {
  /** How often the finder's longest match is followed ahead. */
  private static final int STEP = 12;

  /** The finder sees this much of the end of a long match, for the strings that lead out of it. */
  private static final int MARGIN = 16;

  /** The matches of two stretches. */
  private static final int LIST_MEMORY = 6 << 20;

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

  private StretchMatches current = new StretchMatches();
  private StretchMatches next = new StretchMatches();
  private @Nullable FutureTask<?> ahead;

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
    return settings.memory(window) + LongRepeats.memory(window) + LIST_MEMORY;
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
    finder.reset();
    finder.expect(chunk.arrived() - first);
    chunk.start(repeats);
    noise.reset();
    for (int from = first; from < chunk.start(); from += Stretch.LENGTH) {
      int to = Math.min(chunk.start(), from + Stretch.LENGTH);
      current.matches.clear(from);
      finder.find(chunk.text(), from, to, chunk.start(), current.matches);
    }
  }

  /** Looks at each stretch of the chunk in turn. The result lasts until the next call. */
  public StretchMatches collect(Stretch stretch) throws IOException {
    if (ahead == null) {
      look(stretch, stretch.from(), stretch.to(), current);
    } else {
      Workers.join(ahead);
      ahead = null;
      StretchMatches spare = current;
      current = next;
      next = spare;
    }
    Executor helper = stretch.helper();
    if (helper != null && stretch.nextTo() > stretch.to()) {
      ahead = new FutureTask<>(() -> look(stretch, stretch.to(), stretch.nextTo(), next), null);
      try {
        helper.execute(ahead);
      } catch (RejectedExecutionException e) {
        throw new InterruptedIOException("the worker threads were stopped");
      }
    }
    return current;
  }

  private void look(Stretch stretch, int from, int to, StretchMatches found) {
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
