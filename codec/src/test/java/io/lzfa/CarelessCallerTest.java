package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readers whose callers change their bytes, drop them or are interrupted. */
class CarelessCallerTest {
  private static final byte[] CONTENT = Samples.text(2_000_000, 1);
  private static final byte[] FILE =
      Samples.flushed(CONTENT, 20_000, LzfaOptions.level(1).withChunkSize(1 << 17));

  /** Wipes what it is given, as a sink that encrypts in place does. */
  private static final class WipingSink extends ByteArrayOutputStream {
    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      super.write(bytes, offset, length);
      Arrays.fill(bytes, (byte) 0);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theSinkOfATransferMayChangeItsArgument(int threads) throws IOException {
    WipingSink sink = new WipingSink();
    LzfaReadOptions options = LzfaReadOptions.defaults().withThreads(threads);
    try (InputStream in = new LzfaInputStream(new ByteArrayInputStream(FILE), options)) {
      assertThat(in.transferTo(sink)).isEqualTo(CONTENT.length);
    }
    assertThat(sink.toByteArray()).isEqualTo(CONTENT);
  }

  @Test
  void theSinkOfARecoveryMayChangeItsArgument() throws IOException {
    WipingSink sink = new WipingSink();
    assertThat(Lzfa.recover(Samples.channel(FILE), sink, LzfaReadOptions.defaults())).isEmpty();
    assertThat(sink.toByteArray()).isEqualTo(CONTENT);
  }

  /**
   * In a JVM of its own, since its threads idle for some seconds, and other tests count threads.
   */
  @Test
  void aDroppedReaderIsCollectedAndLeavesNoThreadWaiting(@TempDir Path folder) throws Exception {
    Files.write(folder.resolve("a.lzfa"), FILE);
    ChildJvm.run(folder, "-cp", ChildJvm.CLASS_PATH, Dropper.class.getName());
  }

  static final class Dropper {
    public static void main(String[] unused) throws Exception {
      WeakReference<InputStream> source = readHalfAndDrop();
      List<Thread> threads = LzfaThreads.alive();
      assertThat(threads).isNotEmpty();
      for (int tries = 0; tries < 400 && !(source.refersTo(null) && allIdle(threads)); tries++) {
        System.gc();
        Thread.sleep(25);
      }
      assertThat(source.get()).isNull();
      assertThat(allIdle(threads)).isTrue();
    }

    /** A worker waits with a time limit only for work, and ends when that runs out. */
    private static boolean allIdle(List<Thread> threads) {
      return threads.stream()
          .allMatch(thread -> !thread.isAlive() || thread.getState() == Thread.State.TIMED_WAITING);
    }

    private static WeakReference<InputStream> readHalfAndDrop() throws IOException {
      InputStream source = new ByteArrayInputStream(Files.readAllBytes(Path.of("a.lzfa")));
      new LzfaInputStream(source, LzfaReadOptions.defaults().withThreads(2)).skipNBytes(1_000_000);
      return new WeakReference<>(source);
    }
  }

  @Test
  void aChannelIsClosedOnceAnInterruptClosedItsSource(@TempDir Path folder) throws IOException {
    try (LzfaChannel channel = LzfaChannel.open(Files.write(folder.resolve("a.lzfa"), FILE))) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(() -> channel.read(ByteBuffer.allocate(1)))
            .isInstanceOf(ClosedByInterruptException.class);
      } finally {
        Thread.interrupted();
      }
      assertThat(channel.isOpen()).isFalse();
      assertThatThrownBy(channel::size).isInstanceOf(ClosedChannelException.class);
    }
  }
}
