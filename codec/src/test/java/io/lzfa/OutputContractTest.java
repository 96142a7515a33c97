package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lzfa.compress.LzfaCompressorOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every one of our output streams promises. */
@Timeout(120)
class OutputContractTest {
  private static final byte[] CONTENT = Samples.text(60_000, 1);
  private static final LzfaOptions OPTIONS = LzfaOptions.level(1).withChunkSize(8000);

  enum Variant {
    PLAIN,
    THREADED,
    SHIM;

    OutputStream open(OutputStream out, LzfaOptions options) {
      return switch (this) {
        case PLAIN -> new LzfaOutputStream(out, options);
        case THREADED -> new LzfaOutputStream(out, options.withThreads(2));
        case SHIM -> new LzfaCompressorOutputStream(out, options);
      };
    }
  }

  /** Counts its calls, and fails once at the write numbered {@code failAt}. */
  private static final class Sink extends OutputStream {
    final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int failAt = -1;
    int writes;
    int closes;

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      if (writes++ == failAt) {
        throw new IOException("disk full");
      }
      bytes.write(source, offset, length);
    }

    @Override
    public void flush() {
      assertThat(closes).as("closes before a flush").isZero();
    }

    @Override
    public void close() {
      closes++;
    }
  }

  private final Sink sink = new Sink();

  @ParameterizedTest
  @EnumSource
  void closesOnceEndsItsThreadsAndThenRefuses(Variant variant) throws Exception {
    OutputStream out = variant.open(sink, OPTIONS);
    out.write(CONTENT);
    assertThat(LzfaThreads.alive().isEmpty()).isEqualTo(variant != Variant.THREADED);
    assertThat(LzfaThreads.alive()).allMatch(Thread::isDaemon);
    out.close();
    out.close();
    assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("closed");
    assertThatIOException().isThrownBy(() -> out.write(CONTENT, 0, 1));
    assertThatIOException().isThrownBy(out::flush);
    assertThat(sink.closes).isOne();
    assertThat(sink.bytes.toByteArray()).isEqualTo(Lzfa.compress(CONTENT, OPTIONS));
    LzfaThreads.assertAllEnd();
  }

  @ParameterizedTest
  @EnumSource
  void finishEndsTheStreamAndLeavesTheSinkOpen(Variant variant) throws Exception {
    OutputStream out = variant.open(sink, OPTIONS);
    out.write(CONTENT);
    for (int i = 0; i < 2; i++) {
      if (out instanceof LzfaCompressorOutputStream shim) {
        shim.finish();
      } else {
        ((LzfaOutputStream) out).finish();
      }
    }
    out.flush();
    assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("finished");
    assertThat(sink.closes).isZero();
    assertThat(Lzfa.decompress(sink.bytes.toByteArray())).isEqualTo(CONTENT);
    LzfaThreads.assertAllEnd();
  }

  @ParameterizedTest
  @EnumSource
  void closingASmallStreamAsksForASmallWindow(Variant variant) throws IOException {
    try (OutputStream out = variant.open(sink, LzfaOptions.defaults())) {
      out.write(CONTENT, 0, 3000);
    }
    assertThat(Lzfa.info(Samples.channel(sink.bytes.toByteArray())).window()).isEqualTo(4096);
  }

  @ParameterizedTest
  @EnumSource
  void gathersSingleBytes(Variant variant) throws IOException {
    try (OutputStream out = variant.open(sink, OPTIONS)) {
      for (byte value : CONTENT) {
        out.write(value);
      }
    }
    assertThat(sink.writes).isLessThan(50);
    assertThat(sink.bytes.toByteArray()).isEqualTo(Lzfa.compress(CONTENT, OPTIONS));
  }

  @ParameterizedTest
  @EnumSource
  void keepsHistoryAcrossFlushesAndWritesNothingForAnEmptyOne(Variant variant) throws IOException {
    byte[] message = Samples.random(2000, 1);
    try (OutputStream out = variant.open(sink, LzfaOptions.defaults())) {
      for (int i = 0; i < 20; i++) {
        out.write(message);
        out.flush();
        int size = sink.bytes.size();
        out.flush();
        assertThat(sink.bytes.size()).isEqualTo(size);
      }
    }
    assertThat(sink.bytes.size()).isLessThan(2 * message.length);
  }

  @ParameterizedTest
  @EnumSource
  void neverEndsAStreamAfterAnyWriteFailed(Variant variant) throws Exception {
    try (OutputStream out = variant.open(sink, OPTIONS)) {
      out.write(CONTENT);
    }
    for (int failAt = 0; failAt < sink.writes; failAt++) {
      Sink failing = new Sink();
      failing.failAt = failAt;
      OutputStream out = variant.open(failing, OPTIONS);
      assertThatIOException()
          .isThrownBy(
              () -> {
                try (out) {
                  out.write(CONTENT);
                }
              })
          .withMessage("disk full");
      assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("disk full");
      assertThat(failing.writes).isEqualTo(failAt + 1);
      assertThat(failing.closes).isOne();
      assertThatThrownBy(() -> Lzfa.decompress(failing.bytes.toByteArray()))
          .isInstanceOf(TruncatedException.class);
    }
    LzfaThreads.assertAllEnd();
  }

  @ParameterizedTest
  @EnumSource
  void closeReportsAFailureThatTheCallerIgnored(Variant variant) throws Exception {
    sink.failAt = 0;
    OutputStream out = variant.open(sink, OPTIONS);
    assertThatIOException().isThrownBy(() -> out.write(CONTENT));
    LzfaThreads.assertAllEnd();
    assertThatIOException().isThrownBy(out::close).withMessageContaining("failed earlier");
    assertThat(sink.closes).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void progressCountsWhatIsEncoded(int threads) throws IOException {
    try (LzfaOutputStream out = new LzfaOutputStream(sink, OPTIONS.withThreads(threads))) {
      out.write(CONTENT);
      assertThat(out.progress()).isBetween(1L, CONTENT.length - 1L);
      out.finish();
      assertThat(out.progress()).isEqualTo(CONTENT.length);
    }
  }

  @Test
  void anAbortedStreamReadsAsTruncated() throws Exception {
    try (LzfaOutputStream out = new LzfaOutputStream(sink, OPTIONS.withThreads(2))) {
      out.write(CONTENT);
      out.abort();
      LzfaThreads.assertAllEnd();
      assertThatIOException().isThrownBy(() -> out.write(1)).withMessageContaining("aborted");
    }
    assertThat(sink.closes).isOne();
    assertThatThrownBy(() -> Lzfa.decompress(sink.bytes.toByteArray()))
        .isInstanceOf(TruncatedException.class);
  }

  @Test
  void anInterruptFailsTheStreamAndStaysSet() throws Exception {
    byte[] content = Samples.text(2 << 20, 1);
    LzfaOptions options = LzfaOptions.defaults().withChunkSize(1 << 19).withThreads(2);
    OutputStream out = new LzfaOutputStream(sink, options);
    Thread.currentThread().interrupt();
    Throwable failure = catchThrowable(() -> out.write(content));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure).isInstanceOf(InterruptedIOException.class);
    assertThatIOException().isThrownBy(out::close);
    LzfaThreads.assertAllEnd();
  }
}
