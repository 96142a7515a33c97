package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Run by the profile {@code soak} only. */
class DecompressorSoak {
  @ParameterizedTest
  @EnumSource
  void stillWorksAfterFourGibibytesInSmallCalls(Restorer format) throws LzfaException {
    List<byte[]> pages =
        IntStream.range(0, 7).mapToObj(i -> Samples.text(9000 * i + 500, i)).toList();
    List<byte[]> frames = pages.stream().map(page -> format.compress(page, 2)).toList();
    Decompressor kept = format.decompressor();
    byte[] out = new byte[64 << 10];
    long total = 0;
    for (int call = 0; total < (4L << 30) + (64 << 20); call++) {
      byte[] frame = frames.get(call % frames.size());
      byte[] page = pages.get(call % frames.size());
      int length = kept.decompress(frame, 0, frame.length, out, 0, out.length);
      assertThat(Arrays.equals(out, 0, length, page, 0, page.length)).as("call %s", call).isTrue();
      total += length;
    }
  }
}
