package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  private static final int CHUNK = 1024;
  private static final LzfaOptions OPTIONS = LzfaOptions.level(1).withChunkSize(CHUNK);
  private static final byte[] CONTENT = Samples.random(4 * CHUNK, 1);
  private static final byte[] FILE = Lzfa.compress(CONTENT, OPTIONS);
  private static final List<Integer> STARTS = Samples.chunkStarts(FILE);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Test
  void anIntactFileLosesNothing() throws IOException {
    assertThat(recover(Samples.concat(FILE, Specimen.EMPTY.file(), FILE))).isEmpty();
    assertThat(out.toByteArray()).isEqualTo(Samples.concat(CONTENT, CONTENT));
  }

  @Test
  void anyDamagedByteCostsAtMostItsChunkAndIsPlacedExactly() throws IOException {
    byte[] content = Samples.concat(CONTENT, CONTENT);
    for (int offset = 0; offset < 2 * FILE.length; offset++) {
      byte[] file = Samples.concat(FILE, FILE);
      file[offset] ^= (byte) 0xA5;
      List<LostRange> losses = recover(file);
      int lost = content.length - out.size();
      assertThat(lost).isIn(0, CHUNK);
      assertThat(losses).hasSizeBetween(lost / CHUNK, 1);
      for (LostRange loss : losses) {
        assertThat((long) offset)
            .isBetween(loss.fileOffset(), loss.fileOffset() + loss.fileLength() - 1);
        assertThat(loss.contentLength().orElse(0)).isEqualTo(lost);
        assertThat(out.toByteArray()).isEqualTo(without(content, (int) loss.contentOffset(), lost));
      }
    }
  }

  @Test
  void aCutFileGivesItsBlocksUpToTheCut() throws IOException {
    byte[] file = Samples.flushed(CONTENT, 1000, LzfaOptions.level(1));
    List<LostRange> losses = recover(Arrays.copyOf(file, file.length - 40));
    assertThat(out.toByteArray()).isEqualTo(Arrays.copyOf(CONTENT, 4000));
    assertThat(losses).hasSize(1);
    assertThat(losses.get(0).contentOffset()).isEqualTo(4000);
    assertThat(losses.get(0).contentLength()).isEmpty();
    assertThat(losses.get(0).cause()).contains("truncated");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aDroppedChunkIsMeasuredByTheNextHeader(int chunk) throws IOException {
    int start = STARTS.get(chunk);
    List<LostRange> losses = recover(without(FILE, start, STARTS.get(chunk + 1) - start));
    assertThat(out.toByteArray()).isEqualTo(without(CONTENT, chunk * CHUNK, CHUNK));
    assertThat(losses)
        .singleElement()
        .extracting(
            LostRange::fileOffset,
            LostRange::fileLength,
            LostRange::contentOffset,
            LostRange::contentLength)
        .containsExactly((long) start, 0L, (long) chunk * CHUNK, OptionalLong.of(CHUNK));
  }

  @Test
  void bytesCutFromInsideABlockDoNotCostTheNextChunk() throws IOException {
    assertThat(recover(without(FILE, STARTS.get(1) + 60, 100))).hasSize(1);
    assertThat(out.toByteArray()).isEqualTo(without(CONTENT, CHUNK, CHUNK));
  }

  @Test
  void neighbouringDamagedChunksMakeOneRange() throws IOException {
    byte[] file = FILE.clone();
    Arrays.fill(file, STARTS.get(1) + 60, STARTS.get(2) + 60, (byte) 0);
    assertThat(recover(file)).map(LostRange::contentLength).containsExactly(OptionalLong.of(2048));
    assertThat(out.toByteArray()).isEqualTo(without(CONTENT, CHUNK, 2 * CHUNK));
  }

  @Test
  void aStoredLzfaFileIsNotTakenForChunks() throws IOException {
    byte[] inner = Lzfa.compress(Samples.random(3 * CHUNK, 1), OPTIONS);
    byte[] file = Lzfa.compress(inner, OPTIONS.withChunkSize(3000));
    file[0] = 0;
    assertThat(recover(file)).hasSize(1);
    assertThat(out.toByteArray()).isEqualTo(without(inner, 0, 3000));
  }

  @Test
  void aForeignFileIsRefused() {
    assertThatThrownBy(() -> recover(CONTENT)).isInstanceOf(NotLzfaException.class);
    assertThatThrownBy(() -> recover(new byte[0])).isInstanceOf(TruncatedException.class);
  }

  private List<LostRange> recover(byte[] file) throws IOException {
    out.reset();
    return Lzfa.recover(Samples.channel(file), out, LzfaReadOptions.defaults());
  }

  private static byte[] without(byte[] bytes, int start, int length) {
    return Samples.concat(
        Arrays.copyOf(bytes, start), Arrays.copyOfRange(bytes, start + length, bytes.length));
  }
}
