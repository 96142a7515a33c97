package io.lzfa.zstd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.CorruptDataException;
import io.lzfa.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ZstdInputStreamTest {
  private static final byte[] TEXT = Samples.text(300_000, 1);
  private static final byte[] FRAME = Peers.compress(TEXT, 1);

  /** Gives one byte a call, and fails where it is told to. */
  private static final class Trickle extends InputStream {
    private final ByteArrayInputStream bytes;
    private IOException failure;
    private int closes;

    Trickle(byte[] bytes) {
      this.bytes = new ByteArrayInputStream(bytes);
    }

    @Override
    public int read() throws IOException {
      if (failure != null) {
        throw failure;
      }
      return bytes.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int value = read();
      into[offset] = (byte) value;
      return value < 0 ? -1 : 1;
    }

    @Override
    public void close() {
      closes++;
    }
  }

  @Test
  void mixesReadsSkipsAndTransfersOverASlowSource() throws IOException {
    InputStream in = new ZstdInputStream(new Trickle(Samples.concat(FRAME, FRAME)));
    assertThat(in.read(new byte[4], 2, 0)).isZero();
    assertThat(in.read()).isEqualTo(TEXT[0]);
    assertThat(in.available()).isPositive();
    in.skipNBytes(TEXT.length - 1);
    ByteArrayOutputStream second = new ByteArrayOutputStream();
    assertThat(in.transferTo(second)).isEqualTo(TEXT.length);
    assertThat(second.toByteArray()).isEqualTo(TEXT);
    assertThat(in.read(new byte[4])).isEqualTo(-1);
    assertThat(in.read(new byte[4], 4, 0)).isZero();
  }

  @Test
  void readsNotOneByteBeyondTheFirstFrameIfAsked() throws IOException {
    byte[] skippable = FrameCornersTest.hex("502a4d18 01000000 00");
    InputStream source = new ByteArrayInputStream(Samples.concat(skippable, FRAME, new byte[7]));
    ZstdReadOptions first = ZstdReadOptions.defaults().withConcatenated(false);
    assertThat(new ZstdInputStream(source, first).readAllBytes()).isEqualTo(TEXT);
    assertThat(source.available()).isEqualTo(7);
  }

  @Test
  void holdsBackTheLastBlockUntilTheChecksumIsVerified() throws IOException {
    byte[] damaged = FRAME.clone();
    damaged[damaged.length - 1] ^= 1;
    InputStream in = new ZstdInputStream(new ByteArrayInputStream(damaged));
    ByteArrayOutputStream given = new ByteArrayOutputStream();
    assertThatThrownBy(() -> in.transferTo(given))
        .isInstanceOfSatisfying(
            CorruptDataException.class, e -> assertThat(e.offset()).isEqualTo(FRAME.length - 4));
    assertThat(given.size()).isBetween(1, TEXT.length - 1);
    assertThatThrownBy(in::read).hasMessageContaining("checksum");
  }

  @Test
  void passesOnTheSourcesFailureAndClosesOnce() throws IOException {
    Trickle source = new Trickle(FRAME);
    InputStream in = new ZstdInputStream(source);
    in.skipNBytes(10);
    IOException failure = new IOException("bad sector");
    source.failure = failure;
    assertThatThrownBy(in::readAllBytes).isSameAs(failure);
    source.failure = null;
    assertThatThrownBy(in::read).isSameAs(failure);
    in.close();
    in.close();
    assertThat(source.closes).isOne();
    assertThatIOException().isThrownBy(in::available).withMessageContaining("closed");
  }

  @Test
  void givesFlushedBytesAtOnce() throws IOException {
    Pipe pipe = Pipe.open();
    try (InputStream in = new ZstdInputStream(Channels.newInputStream(pipe.source()));
        OutputStream out =
            new com.github.luben.zstd.ZstdOutputStream(Channels.newOutputStream(pipe.sink()))) {
      // One thread serves both ends, so a read that waited for more would never return.
      for (int at = 0; at < 30_000; at += 1000) {
        out.write(TEXT, at, 1000);
        out.flush();
        assertThat(in.readNBytes(1000)).isEqualTo(Arrays.copyOfRange(TEXT, at, at + 1000));
      }
    }
  }
}
