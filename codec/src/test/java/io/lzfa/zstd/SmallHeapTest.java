package io.lzfa.zstd;

import static io.lzfa.zstd.FrameCornersTest.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lzfa.Allocations;
import io.lzfa.ChildJvm;
import io.lzfa.Lzfa;
import io.lzfa.LzfaException;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Memory follows the content, whatever the headers claim or leave open. */
class SmallHeapTest {
  private static final int MIB = 1 << 20;
  private static final int BLOCK = 128 << 10;
  private static final int RAW = 0;
  private static final int RLE = 1;
  private static final ZstdReadOptions TIGHT = ZstdReadOptions.defaults().withMemoryLimit(8 * MIB);

  /** A frame of full blocks of zeros. */
  private static byte[] frame(String header, int type, int blocks) {
    byte[] start = hex(header);
    int each = 3 + (type == RAW ? BLOCK : 1);
    ByteBuffer frame = ByteBuffer.allocate(start.length + blocks * each).put(start);
    for (int i = 0; i < blocks; i++) {
      int fields = BLOCK << 3 | type << 1 | (i == blocks - 1 ? 1 : 0);
      frame.order(ByteOrder.LITTLE_ENDIAN).putInt(start.length + i * each, fields);
    }
    return frame.array();
  }

  private static byte[] repeated(byte[] frame, int times) {
    ByteBuffer all = ByteBuffer.allocate(frame.length * times);
    while (all.hasRemaining()) {
      all.put(frame);
    }
    return all.array();
  }

  private static void report(Callable<byte[]> call) throws Exception {
    try {
      System.out.print(call.call().length + " ");
    } catch (LzfaException e) {
      System.out.print(e.getClass().getSimpleName() + " ");
    }
  }

  /** Runs in a heap of 64 MiB. */
  static final class Arrays64 {
    public static void main(String[] args) throws Exception {
      report(() -> Zstd.decompress(frame("M 8050 00000040", RAW, 9), TIGHT));
      report(() -> Zstd.decompress(frame("M 8050 00000003", RAW, 96), TIGHT));
      report(() -> Zstd.decompress(frame("M 0050", RAW, 96), TIGHT));
      byte[] tiny = hex("M 0050 09000061");
      report(() -> Zstd.decompress(repeated(tiny, 1_500_000), TIGHT));
      byte[] skipping = hex("M 0050 09000061 502a4d18 00000001");
      report(() -> Zstd.decompress(Arrays.copyOf(skipping, skipping.length + 16 * MIB), TIGHT));

      LzfaReadOptions tight = LzfaReadOptions.defaults().withMemoryLimit(12 * MIB);
      byte[] zeros = Lzfa.compress(new byte[MIB], LzfaOptions.level(1));
      report(() -> Lzfa.decompress(repeated(zeros, 20), tight));
      byte[] one = Lzfa.compress(new byte[1], LzfaOptions.level(1));
      report(() -> Lzfa.decompress(repeated(one, 200_000), tight));
    }
  }

  /** Runs in a heap of 240 MiB, with windows of 120 and 128 MiB that both fill. */
  static final class Windows240 {
    public static void main(String[] args) throws IOException {
      byte[] first = frame("M 0087", RLE, 980);
      byte[] second = frame("M 0088", RLE, 1040);
      byte[] both =
          ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
      ZstdReadOptions options = ZstdReadOptions.defaults().withMemoryLimit(162 * MIB);
      try (InputStream in = new ZstdInputStream(new ByteArrayInputStream(both), options)) {
        System.out.print(in.transferTo(OutputStream.nullOutputStream()) / BLOCK);
      }
    }
  }

  @Test
  void wholeArraysGiveTheContentOrATypedError(@TempDir Path folder) throws Exception {
    assertThat(
            ChildJvm.run(folder, "-Xmx64m", "-cp", ChildJvm.CLASS_PATH, Arrays64.class.getName()))
        .isEqualTo("CorruptDataException CorruptDataException 12582912 1500000 1 20971520 200000 ");
  }

  @Test
  void twoLargeWindowsAreNotHeldAtOnce(@TempDir Path folder) throws Exception {
    String main = Windows240.class.getName();
    assertThat(ChildJvm.run(folder, "-Xmx240m", "-XX:+UseG1GC", "-cp", ChildJvm.CLASS_PATH, main))
        .isEqualTo("2020");
  }

  @Test
  void aBombTakesItsContentOnceAndNothingIfItIsOverTheLimit() throws Exception {
    ZstdReadOptions limited = ZstdReadOptions.defaults().withOutputLimit(33 * MIB);
    byte[] over = frame("M 0088", RLE, 400);
    byte[] within = frame("M 0088", RLE, 80);
    assertThat(Allocations.of(() -> catchThrowable(() -> Zstd.decompress(over, limited))))
        .isLessThan(MIB);
    assertThat(Allocations.of(() -> Zstd.decompress(within, limited))).isLessThan(11 * MIB);
  }
}
