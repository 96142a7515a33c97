package io.lzfa.format.lzfa.write;

import io.lzfa.bytes.CommonLength;
import io.lzfa.match.LongRepeats;
import io.lzfa.match.MatchFinder;
import io.lzfa.match.Matches;

/**
 * Lists a stretch's matches. Two cheap looks come first and spare the finder what it is slow on and
 * not needed for: noise, and the middle of long repeats. They also see past its memory.
 *
 * <p>It shares nothing with the parser but the text, so the two can run side by side.
 */
final class Surveyor {
  /** The finder sees the last so many bytes of a dictionary; long repeats reach all of it. */
  private static final int SEARCHED_DICTIONARY = 1 << 20;

  /** How often the finder's longest match is followed ahead. */
  private static final int STEP = 12;

  /** The finder sees this much of the end of a long match, for the strings that lead out of it. */
  private static final int MARGIN = 16;

  private final MatchFinder finder;
  private final LongRepeats repeats;
  private final NoiseDetector noise = new NoiseDetector();
  private final int lengthCap;
  private final int skipLength;

  Surveyor(EncoderSettings settings) {
    Level level = settings.level();
    lengthCap = level.lengthCap();
    skipLength = level.breadth().niceLength();
    finder = settings.finder().create(settings.window(), lengthCap, level.finderMemory());
    repeats = new LongRepeats(settings.window());
  }

  int lookahead() {
    return finder.lookahead();
  }

  /** Starts a chunk whose text begins with {@code dictionaryLength} bytes of dictionary. */
  void startChunk(byte[] text, int dictionaryLength, int end, Matches scratch) {
    finder.reset();
    finder.expect(end - dictionaryLength);
    repeats.start(text, dictionaryLength);
    noise.reset();
    int first = Math.max(0, dictionaryLength - SEARCHED_DICTIONARY);
    for (int from = first; from < dictionaryLength; from += Stretch.LENGTH) {
      int to = Math.min(dictionaryLength, from + Stretch.LENGTH);
      scratch.clear(from);
      finder.find(text, from, to, dictionaryLength, scratch);
    }
  }

  void survey(byte[] text, Stretch stretch, int available, Findings findings) {
    int from = stretch.from();
    int to = stretch.to();
    repeats.scan(text, from, to);
    boolean whole = repeats.count() == 1 && repeats.end(0) - repeats.start(0) == Stretch.LENGTH;
    findings.wholeDistance = whole ? repeats.distance(0) : 0;
    findings.noise = repeats.count() == 0 && noise.isNoise(text, from, to);
    if (!whole && !findings.noise) {
      findings.matches.clear(from);
      list(text, from, to, available, findings.matches);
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
