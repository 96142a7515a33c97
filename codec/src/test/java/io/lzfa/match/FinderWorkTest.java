package io.lzfa.match;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.index.Texts.Hard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Counts the work of the finders whose plain form is quadratic. */
class FinderWorkTest {
  private static final int CAP = 16;

  @ParameterizedTest
  @EnumSource
  void canonicalWorkPerByteDoesNotGrowWithTheWindow(Hard hard) {
    for (int window : new int[] {1000, 10_000}) {
      byte[] text = hard.text(6 * window);
      CanonicalFinder finder = slide(window, text);
      assertThat(finder.deleteWork())
          .isBetween(1L, (long) CanonicalFinder.ALLOWANCE * 2 * text.length);
      assertThat(finder.rebuilds()).isLessThanOrEqualTo(2 * text.length / window);
    }
  }

  @Test
  void canonicalTakesTheWayOutOnlyWhileItMust() {
    byte[] text = Hard.RANDOM.text(40_000);
    CanonicalFinder finder = slide(2000, text);
    assertThat(finder.rebuilds()).isZero();
    assertThat(finder.deleteWork()).isGreaterThan(text.length - 2000 - CAP);

    byte[] runFirst = text.clone();
    System.arraycopy(new byte[1500], 0, runFirst, 0, 1500);
    assertThat(slide(2000, runFirst).rebuilds()).isBetween(1, 2);
  }

  @Test
  void theTrayIndexesLittleTwiceWhenItCanLookAhead() {
    byte[] text = Hard.FIBONACCI.text(100_000);
    TrayFinder finder = new TrayFinder(1024, CAP);
    inCallsOf(10, finder.lookahead(), finder, text);
    assertThat(finder.indexedBytes()).isBetween((long) text.length, text.length * 14L / 10);
  }

  @Test
  void theTrayIndexesAByteALogarithmicNumberOfTimesWhenItCannot() {
    for (int windowBits : new int[] {10, 15}) {
      byte[] text = Hard.LONG_PERIOD.text(3 << windowBits);
      TrayFinder finder = new TrayFinder(1 << windowBits, CAP);
      inCallsOf(10, 0, finder, text);
      assertThat(finder.indexedBytes()).isLessThan(2L * windowBits * text.length);
    }
  }

  /** Between rebuilds it holds three windows at most, so its work cannot grow with the text. */
  @Test
  void theTristTakesInOneWindowAgainForEveryTwoNewOnes() {
    int reach = 500 + CAP - 1;
    byte[] text = Hard.FIBONACCI.text(41 * reach);
    TristFinder finder = new TristFinder(500, CAP);
    inCallsOf(10, 0, finder, text);
    assertThat(finder.rebuilds()).isEqualTo(19);
  }

  private static CanonicalFinder slide(int window, byte[] text) {
    CanonicalFinder finder = new CanonicalFinder(window, CAP);
    inCallsOf(text.length, 0, finder, text);
    return finder;
  }

  private static void inCallsOf(int size, int ahead, MatchFinder finder, byte[] text) {
    Matches matches = new Matches(CAP);
    for (int from = 0; from < text.length; from += size) {
      int to = Math.min(text.length, from + size);
      matches.clear(from);
      finder.find(text, from, to, Math.min(text.length, to + ahead), matches);
    }
  }
}
