package io.lzfa.format.lzfa.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FilterTest {
  private static final byte CALL = (byte) 0xE8;

  private final Random random = new Random(1);

  @ParameterizedTest
  @EnumSource(names = {"CALLS", "DELTA"})
  void undoInvertsApply(Filter.Kind kind) {
    int changed = 0;
    for (int trial = 0; trial < 500; trial++) {
      byte[] content =
          crowdedCalls(trial % 25 == 0 ? 2 * Filter.STRETCH + trial / 25 : random.nextInt(400));
      Filter filter =
          new Filter(kind, kind == Filter.Kind.CALLS ? random.nextInt() : random.nextInt(256));
      byte[] bytes = content.clone();
      for (int from = 0; from < bytes.length; from += Filter.STRETCH) {
        filter.apply(bytes, from, Math.min(bytes.length, from + Filter.STRETCH), from);
      }
      changed += Arrays.equals(bytes, content) ? 0 : 1;
      Filter.undo(filter.kind(), filter.parameter(), bytes, bytes.length);
      assertThat(Arrays.mismatch(bytes, content)).isEqualTo(-1);
    }
    assertThat(changed).isGreaterThan(250);
  }

  @Test
  void nextCallEqualsAByteLoop() {
    for (int trial = 0; trial < 5000; trial++) {
      byte[] bytes = crowdedCalls(1 + random.nextInt(80));
      int from = random.nextInt(bytes.length);
      int expected = bytes.length;
      for (int at = bytes.length - 5; at >= from; at--) {
        expected = bytes[at] == CALL && (bytes[at + 4] == 0 || bytes[at + 4] == -1) ? at : expected;
      }
      assertThat(Filter.nextCall(bytes, from, bytes.length)).isEqualTo(expected);
    }
  }

  /** Calls that overlap each other and the ends of pieces. */
  private byte[] crowdedCalls(int length) {
    byte[] telling = {CALL, CALL, 0, -1, CALL + 1};
    int choices = telling.length + random.nextInt(20);
    byte[] bytes = new byte[length];
    for (int at = 0; at < length; at++) {
      int choice = random.nextInt(choices);
      bytes[at] = choice < telling.length ? telling[choice] : (byte) random.nextInt();
    }
    return bytes;
  }
}
