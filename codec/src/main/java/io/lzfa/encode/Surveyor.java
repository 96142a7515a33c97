package io.lzfa.encode;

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

  /** The finder sees this much of each end of a long repeat, beyond its cap at the start. */
  private static final int MARGIN = 24;

  private final MatchFinder finder;
  private final LongRepeats repeats;
  private final NoiseDetector noise = new NoiseDetector();
  private final int lengthCap;
  private final int skipLength;

  Surveyor(EncoderSettings settings) {
    Level level = settings.level();
    lengthCap = level.lengthCap();
    skipLength = Math.max(level.skipLength(), lengthCap + 3 * MARGIN);
    finder = settings.finder().create(settings.window(), lengthCap, level.finderMemory());
    repeats = new LongRepeats(settings.window());
  }

  int lookahead() {
    return finder.lookahead();
  }

  /** Starts a chunk whose text begins with {@code dictionaryLength} bytes of dictionary. */
  void startChunk(byte[] text, int dictionaryLength, Matches scratch) {
    finder.reset();
    repeats.reset();
    noise.reset();
    for (int from = 0; from < dictionaryLength; from += Stretch.LENGTH) {
      int to = Math.min(dictionaryLength, from + Stretch.LENGTH);
      repeats.scan(text, from, to);
      if (dictionaryLength - to < SEARCHED_DICTIONARY) {
        scratch.clear(from);
        finder.find(text, from, to, dictionaryLength, scratch);
      }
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
    int at = from;
    for (int i = 0; i < repeats.count(); i++) {
      int length = repeats.end(i) - repeats.start(i);
      int distance = repeats.distance(i);
      int offerAt = repeats.start(i) + Math.min(length, lengthCap);
      finder.find(text, at, offerAt, available, matches);
      matches.offerLast(offerAt - repeats.start(i), distance);
      at = offerAt;
      if (length >= skipLength) {
        finder.find(text, at, at + MARGIN, available, matches);
        for (at += MARGIN; at < repeats.end(i) - MARGIN; at++) {
          matches.add(lengthCap, distance);
          matches.endPosition();
        }
      }
    }
    finder.find(text, at, to, available, matches);
  }
}
