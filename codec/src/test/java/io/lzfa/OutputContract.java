package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every one of our output streams promises. Each format's tests extend it. */
@Timeout(120)
public abstract class OutputContract {
  /** A stream, with the calls that {@link OutputStream} lacks. */
  public record Stream(OutputStream out, Closeable finish, Runnable abort, LongSupplier progress) {}

  /** Opens a stream at a fast level. */
  protected abstract Stream open(OutputStream sink, int threads, boolean backgroundWrites);

  /** The chunk size of what {@link #open} gives. */
  protected abstract int chunkSize();

  /** A decoder that fails on a stream that is cut short, and gives what has arrived before that. */
  protected abstract InputStream decoder(InputStream compressed) throws IOException;

  /** Whether the format's blocks share no history, and nothing marks the last. */
  protected boolean isBareBlocks() {
    return false;
  }

  /** Counts its calls, and fails once at the write numbered {@code failAt}. */
  private static final class Sink extends OutputStream {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    final Set<Thread> writers = ConcurrentHashMap.newKeySet();
    final Semaphore flushes = new Semaphore(0);
    int failAt = -1;
    int writes;
    int closes;

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      writers.add(Thread.currentThread());
      if (writes++ == failAt) {
        throw new IOException("disk full");
      }
      bytes.write(source, offset, length);
    }

    @Override
    public void flush() {
      assertThat(closes).as("closes before a flush").isZero();
      flushes.release();
    }

    @Override
    public void close() {
      closes++;
    }
  }

  private static final byte[] SHORT = Samples.text(60_000, 1);

  private final Sink sink = new Sink();

  /** So many chunks and a little. Long repeats keep it quick to compress. */
  private byte[] content(int chunks) {
    byte[] content = new byte[chunks * chunkSize() + 1000];
    for (int at = 0; at < content.length; at++) {
      content[at] = at % 5003 == 0 ? (byte) (at / 5003) : SHORT[at % 20_011];
    }
    return content;
  }

  private byte[] compress(byte[] content) throws IOException {
    Sink plain = new Sink();
    try (OutputStream out = open(plain, 1, false).out()) {
      out.write(content);
    }
    return plain.bytes.toByteArray();
  }

  private InputStream read(Sink written) throws IOException {
    return decoder(new ByteArrayInputStream(written.bytes.toByteArray()));
  }

  private void assertUnfinished(Sink written) {
    if (!isBareBlocks()) {
      assertThatIOException().isThrownBy(() -> read(written).readAllBytes());
    }
  }

  private static void assertSame(byte[] actual, byte[] expected) {
    assertThat(Arrays.mismatch(actual, expected)).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "2, true"})
  void closesOnceEndsItsThreadsAndThenRefuses(int threads, boolean background) throws Exception {
    byte[] content = content(2);
    OutputStream out = open(sink, threads, background).out();
    out.write(content);
    assertThat(LzfaThreads.alive().isEmpty()).isEqualTo(threads == 1);
    assertThat(LzfaThreads.alive()).allMatch(Thread::isDaemon);
    out.close();
    out.close();
    out.flush();

    assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("closed");
    assertThatIOException().isThrownBy(() -> out.write(content, 0, 1));
    assertThat(sink.closes).isOne();
    assertSame(sink.bytes.toByteArray(), compress(content));
    assertSame(read(sink).readAllBytes(), content);
    assertThat(sink.writers.equals(Set.of(Thread.currentThread()))).isEqualTo(!background);
    LzfaThreads.assertAllEnd();
  }

  @Test
  void aWrapperMayBeClosedTwice() throws Exception {
    ObjectOutputStream objects = new ObjectOutputStream(open(sink, 1, false).out());
    objects.writeUTF("once");
    objects.close();
    objects.close();
    assertThat(new ObjectInputStream(read(sink)).readUTF()).isEqualTo("once");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "1, 1", "2, 1"})
  void mayEndWithAFullChunkOrNone(int threads, int chunks) throws Exception {
    byte[] content = Arrays.copyOf(content(chunks), chunks * chunkSize());
    try (OutputStream out = open(sink, threads, false).out()) {
      out.write(content);
    }
    assertSame(sink.bytes.toByteArray(), compress(content));
    assertSame(read(sink).readAllBytes(), content);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void finishEndsTheStreamAndLeavesTheSinkOpen(int threads) throws Exception {
    Stream stream = open(sink, threads, false);
    stream.out().write(SHORT);
    stream.out().flush();
    stream.finish().close();
    stream.finish().close();
    stream.out().flush();
    assertThatIOException()
        .isThrownBy(() -> stream.out().write(1))
        .withMessageContaining("finished");
    assertThat(sink.closes).isZero();
    assertSame(read(sink).readAllBytes(), SHORT);
    LzfaThreads.assertAllEnd();
  }

  @Test
  void aShortStreamLeavesNoTraceInTheNext() throws IOException {
    int[] lengths = {1, 90, 700, 5000, 20_000};
    byte[][] first = new byte[lengths.length][];
    for (int round = 0; round < 3; round++) {
      for (int i = 0; i < lengths.length; i++) {
        byte[] file = compress(Samples.text(lengths[i], i));
        first[i] = round == 0 ? file : first[i];
        assertSame(file, first[i]);
        compress(Samples.machineCode(lengths[(i + round) % lengths.length] + 9, round));
      }
    }
  }

  @Test
  void gathersSingleBytes() throws IOException {
    try (OutputStream out = open(sink, 1, false).out()) {
      for (byte value : SHORT) {
        out.write(value);
      }
    }
    assertThat(sink.writes).isLessThan(50);
    assertSame(sink.bytes.toByteArray(), compress(SHORT));
  }

  @Test
  void bytesDependOnFlushesButNotOnThreadsOrCuts() throws IOException {
    byte[] content = content(2);
    int flushAt = chunkSize() + chunkSize() / 3;
    Set<ByteBuffer> results = new HashSet<>();
    for (int threads = 1; threads <= 3; threads++) {
      Random random = new Random(threads);
      Sink cut = new Sink();
      try (OutputStream out = open(cut, threads, threads == 3).out()) {
        for (int at = 0; at < content.length; ) {
          int step =
              Math.min(
                  1 + random.nextInt(1 << random.nextInt(18)),
                  (at < flushAt ? flushAt : content.length) - at);
          out.write(content, at, step);
          at += step;
          if (at == flushAt) {
            out.flush();
            assertSame(read(cut).readNBytes(at), Arrays.copyOf(content, at));
          }
        }
      }
      results.add(ByteBuffer.wrap(cut.bytes.toByteArray()));
    }
    assertThat(results).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void keepsHistoryAcrossFlushesAndWritesNothingForAnEmptyOne(int threads) throws IOException {
    byte[] message = Samples.random(350, 1);
    try (OutputStream out = open(sink, threads, false).out()) {
      for (int i = 0; i < 20; i++) {
        out.write(message);
        out.flush();
        int size = sink.bytes.size();
        out.flush();
        assertThat(sink.bytes.size()).isEqualTo(size);
      }
    }
    if (!isBareBlocks()) {
      assertThat(sink.bytes.size()).isLessThan(4 * message.length);
    }
  }

  @Test
  void aFinishedChunkIsWrittenInTheBackgroundWhileTheCallerIsIdle() throws Exception {
    byte[] content = content(1);
    try (OutputStream out = open(sink, 2, true).out()) {
      out.write(content);
      byte[] arrived = new byte[0];
      while (arrived.length < chunkSize()) {
        assertThat(sink.flushes.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
        try {
          arrived = read(sink).readNBytes(chunkSize());
        } catch (IOException e) {
          arrived = new byte[0];
        }
      }
      assertSame(arrived, Arrays.copyOf(content, chunkSize()));
    }
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, false", "2, true"})
  void neverEndsAStreamAfterAnyWriteFailed(int threads, boolean background) throws Exception {
    byte[] content = content(1);
    try (OutputStream out = open(sink, threads, background).out()) {
      out.write(content);
    }
    for (int failAt : new TreeSet<>(List.of(0, sink.writes / 2, sink.writes - 1))) {
      Sink failing = new Sink();
      failing.failAt = failAt;
      OutputStream out = open(failing, threads, background).out();
      assertThatIOException()
          .isThrownBy(
              () -> {
                try (out) {
                  out.write(content);
                }
              })
          .withMessage("disk full");

      assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("disk full");
      assertThat(failing.writes).isEqualTo(failAt + 1);
      assertThat(failing.closes).isOne();
      assertUnfinished(failing);
    }
    LzfaThreads.assertAllEnd();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void closeReportsAFailureThatTheCallerIgnored(int threads) throws Exception {
    sink.failAt = 0;
    OutputStream out = open(sink, threads, false).out();
    out.write(SHORT, 0, 100);
    assertThatIOException().isThrownBy(out::flush);
    LzfaThreads.assertAllEnd();
    assertThatIOException().isThrownBy(out::close).withMessageContaining("failed earlier");
    assertThat(sink.closes).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void progressCountsWhatIsCompressed(int threads) throws IOException {
    byte[] content = content(2);
    Stream stream = open(sink, threads, false);
    stream.out().write(content);
    assertThat(stream.progress().getAsLong()).isBetween(1L, content.length - 1L);
    stream.finish().close();
    assertThat(stream.progress().getAsLong()).isEqualTo(content.length);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anAbortedStreamReadsAsTruncated(boolean background) throws Exception {
    Stream stream = open(sink, 2, background);
    try (OutputStream out = stream.out()) {
      out.write(content(2));
      stream.abort().run();
      LzfaThreads.assertAllEnd();
      assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("aborted");
    }
    assertThat(sink.closes).isOne();
    assertUnfinished(sink);
  }

  @Test
  void anInterruptFailsTheStreamAndStaysSet() throws Exception {
    OutputStream out = open(sink, 2, false).out();
    out.write(SHORT, 0, 500);
    Thread.currentThread().interrupt();
    Throwable failure = catchThrowable(out::flush);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure).isInstanceOf(InterruptedIOException.class);
    assertThatIOException().isThrownBy(out::close);
    LzfaThreads.assertAllEnd();
  }
}
