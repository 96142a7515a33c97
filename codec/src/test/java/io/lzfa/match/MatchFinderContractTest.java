package io.lzfa.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.lzfa.index.Texts;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@link MatchFinder} promises, for every finder, against brute force. */
@ParameterizedClass
@EnumSource
class MatchFinderContractTest {
  private static final long BUDGET = 1 << 26;
  private static final int[] CAPS = {3, 4, 7, 16, 48, 255};

  @Parameter FinderKind kind;

  private record Match(int length, int distance) {}

  @Test
  void tinyWindowsThatWrapManyTimes() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Trial trial = new Trial(random, 1 + random.nextInt(4 << random.nextInt(6)));
      trial.check(Texts.repetitive(random, 900), new BitSet());
    }
  }

  @Test
  void windowsLargeEnoughForWideNodes() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      Trial trial = new Trial(random, 512 << (seed % 4));
      trial.check(Texts.repetitive(random, 4 * trial.window), new BitSet());
    }
  }

  @Test
  void hardTexts() {
    for (Texts.Hard hard : Texts.Hard.values()) {
      new Trial(new Random(hard.ordinal()), 1024).check(hard.text(5000), new BitSet());
    }
  }

  @Test
  void aByteACallWithNothingAhead() {
    for (int seed = 0; seed < 6; seed++) {
      byte[] text = Texts.repetitive(new Random(seed), 7000);
      MatchFinder finder = kind.create(4096, CAPS[seed], BUDGET);
      List<List<Match>> found = new ArrayList<>();
      for (int to = 1; to <= text.length; to++) {
        call(finder, text, to, to, found);
      }
      finder.reset();
      assertThat(found).isEqualTo(inOnePass(finder, text, new BitSet()));
    }
  }

  @Test
  void gapsAndResets() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Trial trial = new Trial(random, 4 << random.nextInt(seed < 34 ? 8 : 13));
      for (int round = 0; round < 3; round++) {
        byte[] text = Texts.repetitive(random, random.nextInt(1000 + 3 * trial.window));
        BitSet gaps = new BitSet();
        for (int at = 0; at < text.length; at += 1 + random.nextInt(text.length / 3 + 1)) {
          gaps.set(at, at + random.nextInt(1 + (3 * trial.window >> random.nextInt(8))));
        }
        trial.check(text, gaps);
      }
    }
  }

  @Test
  void findsALoneRepeatAtTheWindowsEdgeAndNotBeyond() {
    int window = 1 << 16;
    for (int distance : new int[] {window, window + 1}) {
      byte[] text = new byte[distance + 20];
      for (int i = 0; i < 20; i++) {
        text[i] = text[distance + i] = (byte) (i + 1);
      }
      List<List<Match>> found = inOnePass(kind.create(window, 16, BUDGET), text, new BitSet());
      assertThat(found.get(text.length - 1))
          .isEqualTo(distance == window ? List.of(new Match(16, window)) : List.of());
    }
  }

  @Test
  void memoryFollowsTheTextAndStaysWithinItsBound() throws IllegalAccessException {
    MatchFinder widest = kind.create(kind.maxWindow(), 48, BUDGET);
    inOnePass(widest, Texts.Hard.RANDOM.text(1024), new BitSet());
    assertThat(arrayBytes(widest)).isBetween(1024L, 1L << 20);
    MatchFinder finder = kind.create(1024, 255, BUDGET);
    for (Texts.Hard hard : Texts.Hard.values()) {
      finder.reset();
      inOnePass(finder, hard.text(6000), new BitSet());
    }
    assertThat(arrayBytes(finder)).isLessThanOrEqualTo(kind.memory(1024, BUDGET));
  }

  /** The size of the primitive arrays that an object of ours can reach. */
  private static long arrayBytes(Object root) throws IllegalAccessException {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> found = new ArrayList<>(List.of(root));
    long bytes = 0;
    for (int i = 0; i < found.size(); i++) {
      Object object = found.get(i);
      if (object == null || !seen.add(object)) {
        continue;
      }
      if (object instanceof Object[] objects) {
        found.addAll(Arrays.asList(objects));
      } else if (object instanceof List<?> objects) {
        found.addAll(objects);
      } else if (object.getClass().isArray()) {
        int width = object instanceof byte[] ? 1 : object instanceof long[] ? 8 : 4;
        bytes += (long) width * Array.getLength(object);
      }
      Class<?> type = object.getClass();
      for (; type.getName().startsWith("io.lzfa."); type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          field.setAccessible(true);
          found.add(field.get(object));
        }
      }
    }
    return bytes;
  }

  @Test
  void refusesWhatItCannotHold() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kind.create(2 * kind.maxWindow(), 16, BUDGET))
        .withMessageContaining("at most " + (kind.maxWindow() >> 20) + " MiB");
    assertThatIllegalArgumentException().isThrownBy(() -> kind.memory(0, BUDGET));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> kind.create(1024, 256, BUDGET))
        .withMessageContaining("length cap");
  }

  /** One finder, which is reset between texts. */
  private final class Trial {
    private final Random random;
    private final int window;
    private final int cap;
    private final MatchFinder finder;

    Trial(Random random, int window) {
      this.random = random;
      this.window = window;
      cap = CAPS[random.nextInt(CAPS.length)];
      finder = kind.create(window, cap, BUDGET);
    }

    void check(byte[] text, BitSet gaps) {
      List<List<Match>> found = inOnePass(kind.create(window, cap, BUDGET), text, gaps);
      assertThat(inRandomCalls(text, gaps)).isEqualTo(found);
      finder.reset();
      int[] sinceGap = new int[text.length + 1];
      for (int end = 1; end <= text.length; end++) {
        sinceGap[end] = gaps.get(end - 1) ? 0 : sinceGap[end - 1] + 1;
      }
      int step = 1 + window / 512; // Brute force reads the whole window for each position.
      for (int end = 1; end <= text.length; end++) {
        List<Match> listed = found.get(end - 1);
        checkGenuine(text, end, listed);
        if (kind != FinderKind.HASH_CHAIN && end % step == 0) {
          checkComplete(text, end, sinceGap, listed);
        }
      }
    }

    private void checkGenuine(byte[] text, int end, List<Match> listed) {
      Match before = new Match(MatchFinder.MIN_LENGTH - 1, 0);
      for (Match match : listed) {
        int start = end - match.length;
        if (match.length <= before.length
            || match.length > cap
            || match.distance <= before.distance
            || match.distance > Math.min(window, start)
            || !Arrays.equals(
                text, start, end, text, start - match.distance, end - match.distance)) {
          throw failure("wrong", match, end, listed);
        }
        before = match;
      }
    }

    /** Each match that touches no gap is listed, or one at least as long and as near. */
    private void checkComplete(byte[] text, int end, int[] sinceGap, List<Match> listed) {
      int longest = MatchFinder.MIN_LENGTH - 1;
      for (int distance = 1; distance <= window && distance < end && longest < cap; distance++) {
        int limit = Math.min(cap, Math.min(sinceGap[end], sinceGap[end - distance]));
        int length = 0;
        while (length < limit && text[end - 1 - length] == text[end - 1 - length - distance]) {
          length++;
        }
        if (length > longest) {
          longest = length;
          Match due = new Match(length, distance);
          if (listed.stream()
              .noneMatch(m -> m.length >= due.length && m.distance <= due.distance)) {
            throw failure("missed", due, end, listed);
          }
        }
      }
    }

    private AssertionError failure(String what, Match match, int end, List<Match> listed) {
      return new AssertionError(
          "%s %s at %s in %s, window %s, cap %s".formatted(what, match, end, listed, window, cap));
    }

    /** Cuts the text anywhere, in arrays that grow and hold rubbish past what is available. */
    private List<List<Match>> inRandomCalls(byte[] text, BitSet gaps) {
      List<List<Match>> found = new ArrayList<>();
      int longestCall = 2 << random.nextInt(10);
      int longestLookahead = random.nextBoolean() ? 0 : 1 << random.nextInt(14);
      byte[] buffer = new byte[0];
      int available = 0;
      for (int from = skipGap(found, gaps, text); from < text.length; ) {
        int to = Math.min(nextGap(gaps, from, text), from + random.nextInt(longestCall));
        int wanted = Math.min(text.length, to + random.nextInt(longestLookahead + 1));
        if (wanted > buffer.length) {
          buffer = Arrays.copyOf(buffer, wanted + random.nextInt(1 + wanted));
          Arrays.fill(buffer, available, buffer.length, (byte) 127);
        }
        for (; available < wanted; available++) {
          buffer[available] = text[available];
        }
        call(finder, buffer, to, available, found);
        from = skipGap(found, gaps, text);
      }
      return found;
    }
  }

  /** The matches that end with each byte, found with as few calls as the gaps allow. */
  private static List<List<Match>> inOnePass(MatchFinder finder, byte[] text, BitSet gaps) {
    List<List<Match>> found = new ArrayList<>();
    while (skipGap(found, gaps, text) < text.length) {
      call(finder, text, nextGap(gaps, found.size(), text), text.length, found);
    }
    return found;
  }

  private static int skipGap(List<List<Match>> found, BitSet gaps, byte[] text) {
    while (found.size() < text.length && gaps.get(found.size())) {
      found.add(List.of());
    }
    return found.size();
  }

  private static int nextGap(BitSet gaps, int from, byte[] text) {
    int gap = gaps.nextSetBit(from);
    return gap < 0 ? text.length : Math.min(gap, text.length);
  }

  private static void call(
      MatchFinder finder, byte[] text, int to, int available, List<List<Match>> found) {
    int from = found.size();
    Matches matches = new Matches(MatchFinder.MAX_LENGTH_CAP);
    matches.clear(from);
    finder.find(text, from, to, available, matches);
    for (int end = from + 1; end <= to; end++) {
      List<Match> listed = new ArrayList<>();
      for (int i = matches.first(end); i < matches.limit(end); i++) {
        listed.add(new Match(matches.length(i), matches.distance(i)));
      }
      found.add(listed);
    }
  }
}
