package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lzfa.Allocations;
import io.lzfa.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** With threads, a stream gives what it gives without: the same bytes, and then the same error. */
@Timeout(120)
class ParallelReadingTest {
  private static final ZstdReadOptions DEFAULTS = ZstdReadOptions.defaults();
  private static final byte[] TEXT = Contents.patchwork(2_500_000, new Random(1));
  private static final byte[] FILE =
      Zstd.compress(TEXT, ZstdOptions.level(1).withChunkSize(1 << 17));

  private record Result(ByteBuffer content, String failure) {}

  private static Result read(InputStream source, ZstdReadOptions options) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    String failure = "";
    try (InputStream in = new ZstdInputStream(source, options)) {
      in.transferTo(content);
    } catch (IOException e) {
      failure = e.toString();
    }
    return new Result(ByteBuffer.wrap(content.toByteArray()), failure);
  }

  private static Result compare(Supplier<InputStream> source, ZstdReadOptions options) {
    Result plain = read(source.get(), options);
    assertThat(read(source.get(), options.withThreads(3))).isEqualTo(plain);
    return plain;
  }

  private static Result compare(byte[] file, ZstdReadOptions options) {
    return compare(() -> new ByteArrayInputStream(file), options);
  }

  /** The first 16 MiB in a JVM go one job at a time, and the tests are to meet several. */
  @BeforeAll
  static void readPastTheWarmUp() {
    Result result =
        compare(Samples.concat(FILE, FILE, FILE, FILE, FILE, FILE, FILE, FILE), DEFAULTS);
    assertThat(result.failure()).isEmpty();
    assertThat(result.content().remaining()).isEqualTo(8 * TEXT.length);
  }

  @Test
  void readsFramesOfAllKindsWithinAnyMemory() throws IOException {
    byte[] unsized = Writing.frame(TEXT, ZstdOptions.level(1), 1 << 20, 1 << 20);
    byte[] file = Samples.concat(FILE, unsized, FILE, new byte[9]);
    for (long memory : new long[] {256 << 20, 4 << 20}) {
      assertThat(compare(file, DEFAULTS.withMemoryLimit(memory).withZeroPadding(zeros -> {})))
          .isEqualTo(new Result(ByteBuffer.wrap(Samples.concat(TEXT, TEXT, TEXT)), ""));
    }
  }

  @Test
  void failsInTheSamePlace() {
    Random random = new Random(1);
    for (int i = 0; i < 6; i++) {
      byte[] damaged = FILE.clone();
      damaged[random.nextInt(FILE.length - 200)] ^= 1;
      assertThat(compare(damaged, DEFAULTS).failure()).isNotEmpty();
      byte[] cut = Arrays.copyOf(FILE, i * FILE.length / 6);
      assertThat(compare(cut, DEFAULTS).failure()).contains("truncated");
    }
    assertThat(compare(Samples.concat(FILE, new byte[1]), DEFAULTS).failure()).contains("trailing");
    assertThat(compare(FILE, DEFAULTS.withOutputLimit(1_500_000)).failure()).contains("limit");
  }

  @Test
  void takesItsInputInPiecesOfAnySize() {
    Random random = new Random(2);
    InputStream uneven =
        new FilterInputStream(new ByteArrayInputStream(FILE)) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            return super.read(bytes, offset, Math.min(length, 1 << random.nextInt(12)));
          }
        };
    assertThat(read(uneven, DEFAULTS.withThreads(2)))
        .isEqualTo(new Result(ByteBuffer.wrap(TEXT), ""));
  }

  @Test
  void takesNoMemoryForWhatAFrameOnlyClaims() throws Exception {
    byte[] skippableOf16Mib = {0x50, 0x2A, 0x4D, 0x18, 0, 0, 0, 1};
    byte[] cut = Arrays.copyOf(skippableOf16Mib, 100_000);
    assertThat(compare(cut, DEFAULTS).failure()).contains("truncated");
    assertThat(Allocations.of(() -> read(new ByteArrayInputStream(cut), DEFAULTS.withThreads(2))))
        .isLessThan(2 << 20);
  }

  @Test
  void givesWhatCameBeforeAFailureOfTheSource() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("bad sector");
          }
        };
    Result result =
        compare(
            () ->
                new SequenceInputStream(new ByteArrayInputStream(FILE, 0, FILE.length / 2), broken),
            DEFAULTS);
    assertThat(result.failure()).contains("bad sector");
    assertThat(result.content().remaining()).isPositive();
  }

  @Test
  void aCloseInTheMiddleOfAReadFailsItWithAnIoException() {
    AtomicReference<InputStream> reader = new AtomicReference<>();
    InputStream closing =
        new FilterInputStream(new ByteArrayInputStream(FILE)) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            reader.get().close();
            return super.read(bytes, offset, length);
          }
        };
    reader.set(new ZstdInputStream(closing, DEFAULTS.withThreads(2)));
    assertThatIOException().isThrownBy(reader.get()::read).withMessageContaining("closed");
  }

  private static List<Thread> decoders() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("lzfa-decoder"))
        .toList();
  }

  @Test
  void usesThreadsBesideTheCallersAndEndsThemOnClose() throws IOException {
    List<Thread> others = decoders();
    try (InputStream in =
        new ZstdInputStream(new ByteArrayInputStream(FILE), DEFAULTS.withThreads(3))) {
      assertThat(in.read()).isEqualTo(TEXT[0] & 0xFF);
      assertThat(decoders()).filteredOn(thread -> !others.contains(thread)).hasSize(2);
    }
    assertThat(others).containsAll(decoders());
  }
}
