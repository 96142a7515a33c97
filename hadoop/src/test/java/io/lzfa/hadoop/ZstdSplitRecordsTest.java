package io.lzfa.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.TruncatedException;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import org.apache.hadoop.fs.Seekable;
import org.junit.jupiter.api.Test;

/** The same for seekable Zstandard. */
class ZstdSplitRecordsTest extends SplitRecordsTest {
  private static final byte[] RECORDS = "record\n".repeat(2000).getBytes(ISO_8859_1);

  ZstdSplitRecordsTest() {
    conf.set("io.compression.codecs", ZstdCodec.class.getName());
  }

  @Override
  byte[] compress(byte[] content, int chunkSize) {
    return Zstd.compress(content, ZstdOptions.level(1).withChunkSize(chunkSize));
  }

  @Override
  String suffix() {
    return ".zst";
  }

  /**
   * A table knows no more of a cut than the frame after it, and a cut at every byte has them all.
   */
  @Override
  int cutStep() {
    return 23;
  }

  @Test
  @Override
  void aDamagedChunkFailsItsTaskAndNotTheTasksAfterIt() throws IOException {
    byte[] bytes = compress(RECORDS, 1024);
    int third = bytes.length / 3;
    byte[] damaged = bytes.clone();
    Arrays.fill(damaged, third, third + 5, (byte) 0x55);
    store(damaged, Delimiter.LF);
    assertThatThrownBy(() -> read(0, third, 2 * third)).isInstanceOf(IOException.class);
    assertThat(read(2 * third, bytes.length)).isNotEmpty().containsOnly("record");

    store(Arrays.copyOf(bytes, bytes.length - 1), Delimiter.LF);
    assertThatThrownBy(() -> read(0, third)).isInstanceOf(TruncatedException.class);
  }

  @Test
  void theFirstSplitReadsAllOfAFileWithoutATable() throws IOException {
    byte[] frame = Zstd.compress(RECORDS, ZstdOptions.level(1));
    store(frame, Delimiter.LF);
    assertThat(read(0, 1)).hasSize(2000);
    assertThat(read(1, 9, frame.length)).isEmpty();
  }

  @Test
  void theFilesLengthIsFoundWhateverTheStreamCallsAvailable() throws IOException {
    for (int size = 0; size < 40; size++) {
      for (int available = 0; available < 50; available++) {
        assertThat(new SeekableChannel(new Vague(size, available)).size()).isEqualTo(size);
      }
    }
  }

  private static final class Vague extends ByteArrayInputStream implements Seekable {
    private final int available;

    Vague(int size, int available) {
      super(new byte[size]);
      this.available = available;
    }

    @Override
    public synchronized int available() {
      return available;
    }

    @Override
    public void seek(long position) throws EOFException {
      if (position > count) {
        throw new EOFException();
      }
      pos = (int) position;
    }

    @Override
    public long getPos() {
      return pos;
    }

    @Override
    public boolean seekToNewSource(long position) {
      return false;
    }
  }
}
