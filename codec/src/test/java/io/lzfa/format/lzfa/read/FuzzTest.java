package io.lzfa.format.lzfa.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.lzfa.CorruptDataException;
import io.lzfa.Fuzzer;
import io.lzfa.Lzfa;
import io.lzfa.Samples;
import io.lzfa.Specimen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FuzzTest {
  @Test
  void decoder() throws Exception {
    Fuzzer.reader(FuzzTargets.Decoder.class, 3000, files());
  }

  @Test
  void index() throws Exception {
    Fuzzer.reader(FuzzTargets.Index.class, 1500, files());
  }

  @Test
  void roundTrip() throws Exception {
    List<byte[]> seeds = new ArrayList<>();
    for (Specimen specimen : Specimen.values()) {
      byte level = (byte) (5 + specimen.ordinal());
      seeds.add(Samples.concat(new byte[] {0, level, 3, -1, 0, -1}, specimen.content()));
    }
    Fuzzer.writer(FuzzTargets.RoundTrip.class, 200, seeds);
  }

  @Test
  void mendingRestoresDamagedChecksums() {
    for (byte[] file : files()) {
      assertThat(Mender.mendAll(file)).isEqualTo(file);
    }
    byte[] file = Specimen.STORED.file();
    file[100] ^= 1;
    assertThatThrownBy(() -> Lzfa.decompress(file)).isInstanceOf(CorruptDataException.class);
    assertThat(catchThrowable(() -> Lzfa.decompress(Mender.mendAll(file)))).isNull();
  }

  private static List<byte[]> files() {
    List<byte[]> files = new ArrayList<>();
    for (Specimen specimen : Specimen.values()) {
      files.add(specimen.file());
    }
    files.add(Samples.concat(Specimen.EMPTY.file(), Specimen.FLUSHED.file(), Specimen.TINY.file()));
    return files;
  }
}
