package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;

class SplitTest {
  private static final LzfaOptions OPTIONS = LzfaOptions.level(1).withChunkSize(1024);

  @Test
  void twoRangesShareTheChunksAtEveryOffsetDespiteStoredLzfaFiles() throws IOException {
    byte[] inner = Lzfa.compress(Samples.random(1200, 1), OPTIONS);
    byte[] nested = Lzfa.compress(inner, OPTIONS);
    byte[] file =
        Samples.concat(
            nested, Specimen.EMPTY.file(), Lzfa.compress(nested, OPTIONS.withChunkSize(5000)));
    byte[] content = Samples.concat(inner, nested);
    assertThat(Samples.chunkStarts(file)).hasSize(4);
    for (int cut = 0; cut <= file.length; cut++) {
      assertThat(Samples.concat(owned(file, 0, cut), owned(file, cut, file.length)))
          .isEqualTo(content);
    }
  }

  @Test
  void aMarkerIsFoundAcrossEveryBufferEdge() throws IOException {
    byte[] content = Samples.random(10_000, 1);
    byte[] file = Lzfa.compress(content, OPTIONS.withChunkSize(9000));
    for (int start = 1; start < 5000; start++) {
      assertThat(owned(file, start, file.length)).hasSize(1000);
    }
  }

  @Test
  void aChunkWhoseMarkerIsDamagedFailsTheRangeBeforeIt() {
    byte[] file = Specimen.CHUNKS.file();
    int second = Samples.chunkStarts(file).get(1);
    file[second + 1] ^= 1;
    assertThatThrownBy(() -> owned(file, 0, second)).isInstanceOf(CorruptDataException.class);
  }

  private static byte[] owned(byte[] file, int start, int end) throws IOException {
    InputStream tail = new ByteArrayInputStream(file, start, file.length - start);
    ByteArrayOutputStream owned = new ByteArrayOutputStream();
    try (LzfaSplitInputStream in =
        LzfaSplitInputStream.open(tail, start, end, LzfaReadOptions.defaults())) {
      byte[] buffer = new byte[700];
      for (int n = in.read(buffer); n > 0 && in.chunkOffset() < end; n = in.read(buffer)) {
        owned.write(buffer, 0, n);
      }
    }
    return owned.toByteArray();
  }
}
