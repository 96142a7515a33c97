package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lzfa.compress.LzfaCompressorInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every one of our input streams promises. */
@Timeout(120)
class InputContractTest {
  private static final byte[] CONTENT = Samples.text(150_000, 1);
  private static final byte[] FILE =
      Lzfa.compress(CONTENT, LzfaOptions.level(1).withChunkSize(20_000));

  enum Reader {
    PLAIN,
    THREADED,
    SPLIT,
    SHIM;

    InputStream open(InputStream in) throws IOException {
      LzfaReadOptions options = LzfaReadOptions.defaults();
      return switch (this) {
        case PLAIN -> new LzfaInputStream(in);
        case THREADED -> new LzfaInputStream(in, options.withThreads(2));
        case SPLIT -> LzfaSplitInputStream.open(in, 0, 1, options);
        case SHIM -> new LzfaCompressorInputStream(in);
      };
    }

    InputStream open(byte[] file) throws IOException {
      return open(new ByteArrayInputStream(file));
    }
  }

  @ParameterizedTest
  @EnumSource
  void returnsZeroExactlyWhenAskedForNothing(Reader reader) throws IOException {
    try (InputStream in = reader.open(Samples.concat(Specimen.EMPTY.file(), FILE))) {
      byte[] buffer = new byte[7001];
      int total = 0;
      while (total < CONTENT.length) {
        assertThat(in.read(buffer, 5, 0)).isZero();
        int read = in.read(buffer);
        assertThat(read).isPositive();
        total += read;
      }
      assertThat(in.read(buffer)).isEqualTo(-1);
      assertThat(in.read()).isEqualTo(-1);
      assertThat(in.read(buffer, 0, 0)).isZero();
      assertThatThrownBy(() -> in.read(buffer, 7000, 2))
          .isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @ParameterizedTest
  @EnumSource
  void mixesReadsSkipsAndTransfers(Reader reader) throws IOException {
    try (InputStream in = reader.open(FILE)) {
      assertThat(in.read()).isEqualTo(CONTENT[0]);
      assertThat(in.available()).isBetween(1, CONTENT.length - 1);
      assertThat(in.skip(-1)).isZero();
      in.skipNBytes(99_999);
      ByteArrayOutputStream rest = new ByteArrayOutputStream();
      assertThat(in.transferTo(rest)).isEqualTo(50_000);
      assertThat(rest.toByteArray()).isEqualTo(Arrays.copyOfRange(CONTENT, 100_000, 150_000));
      assertThat(in.skip(1)).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsASourceThatGivesOneByteACall(Reader reader) throws IOException {
    InputStream trickle =
        new ByteArrayInputStream(FILE) {
          @Override
          public int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(length, 1));
          }
        };
    // The filter hides the array stream's readNBytes, which counts on full reads.
    try (InputStream in = reader.open(new FilterInputStream(trickle) {})) {
      assertThat(in.readAllBytes()).isEqualTo(CONTENT);
    }
  }

  @ParameterizedTest
  @EnumSource
  void readsAppendedStreams(Reader reader) throws IOException {
    byte[] file = Samples.concat(FILE, Specimen.EMPTY.file(), Specimen.STORED.file(), FILE);
    try (InputStream in = reader.open(file)) {
      assertThat(in.readAllBytes())
          .isEqualTo(Samples.concat(CONTENT, Specimen.STORED.content(), CONTENT));
    }
  }

  @ParameterizedTest
  @EnumSource
  void reportsTrailingGarbageAfterAllContent(Reader reader) throws IOException {
    try (InputStream in = reader.open(Arrays.copyOf(FILE, FILE.length + 1))) {
      assertThat(in.readNBytes(CONTENT.length)).isEqualTo(CONTENT);
      CorruptDataException e = catchThrowableOfType(CorruptDataException.class, in::read);
      assertThat(e).hasMessageContaining("trailing garbage");
      assertThat(e.offset()).isEqualTo(FILE.length);
    }
  }

  @ParameterizedTest
  @EnumSource
  void keepsFailingAndEndsItsThreadsAfterDamage(Reader reader) throws Exception {
    byte[] file = FILE.clone();
    int sixthChunk = Samples.chunkStarts(file).get(5);
    file[sixthChunk + 200] ^= 1;
    InputStream in = reader.open(file);
    assertThat(in.readNBytes(100_000)).isEqualTo(Arrays.copyOf(CONTENT, 100_000));
    for (int i = 0; i < 2; i++) {
      assertThat(catchThrowableOfType(CorruptDataException.class, in::read).offset())
          .isBetween((long) sixthChunk, sixthChunk + 200L);
    }
    LzfaThreads.assertAllEnd();
  }

  @ParameterizedTest
  @EnumSource
  void passesOnTheSourcesFailureAndKeepsFailing(Reader reader) throws IOException {
    IOException failure = new IOException("bad sector");
    InputStream source =
        new FilterInputStream(new ByteArrayInputStream(FILE)) {
          private boolean failed;

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            if (!failed && available() < FILE.length / 4) {
              failed = true;
              throw failure;
            }
            return super.read(bytes, offset, length);
          }
        };
    try (InputStream in = reader.open(source)) {
      assertThatThrownBy(in::readAllBytes).isSameAs(failure);
      assertThatThrownBy(in::read).isSameAs(failure);
    }
  }

  @ParameterizedTest
  @EnumSource
  void closesOnceEndsItsThreadsAndThenRefuses(Reader reader) throws Exception {
    AtomicInteger closes = new AtomicInteger();
    InputStream in =
        reader.open(
            new ByteArrayInputStream(FILE) {
              @Override
              public void close() {
                closes.incrementAndGet();
              }
            });
    in.skipNBytes(100_001);
    assertThat(LzfaThreads.alive().isEmpty()).isEqualTo(reader != Reader.THREADED);
    assertThat(LzfaThreads.alive()).allMatch(Thread::isDaemon);
    in.close();
    in.close();
    assertThat(closes).hasValue(1);
    assertThatIOException().isThrownBy(in::read).withMessageContaining("closed");
    assertThatIOException().isThrownBy(in::available);
    LzfaThreads.assertAllEnd();
  }

  @ParameterizedTest
  @EnumSource
  void givesFlushedBytesAtOnceThroughAPipe(Reader reader) throws Exception {
    Pipe pipe = Pipe.open();
    LzfaOptions options = LzfaOptions.level(1).withChunkSize(20_000).withThreads(2);
    try (InputStream in = reader.open(Channels.newInputStream(pipe.source()));
        OutputStream out = new LzfaOutputStream(Channels.newOutputStream(pipe.sink()), options)) {
      // One thread serves both ends, so a read that waited for more would never return.
      for (int from = 0; from < CONTENT.length; from += 3000) {
        out.write(CONTENT, from, 3000);
        out.flush();
        assertThat(in.readNBytes(3000)).isEqualTo(Arrays.copyOfRange(CONTENT, from, from + 3000));
      }
    }
    LzfaThreads.assertAllEnd();
  }
}
