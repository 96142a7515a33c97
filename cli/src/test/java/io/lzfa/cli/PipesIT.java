package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.format.DictionaryFile;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.FormatReaders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Producers that pause, and tar's padding. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PipesIT extends ShellFixture {
  private static InputStream contentOf(FileFormat format, Process process) throws IOException {
    return FormatReaders.of(LzfaReadOptions.defaults(), DictionaryFile.NONE)
        .open(format, process.getInputStream());
  }

  @Test
  void aFinishedChunkIsWrittenWhileTheProducerIsIdle() throws Exception {
    byte[] chunk = words(1 << 16, 1);
    Process process = shell("exec lzfa -T2 --chunk-size 64k").start();
    try (OutputStream producer = process.getOutputStream()) {
      producer.write(chunk);
      producer.flush();
      assertThat(contentOf(FileFormat.LZFA, process).readNBytes(chunk.length)).isEqualTo(chunk);
    }
    assertThat(await(process)).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"LZFA", "GZIP", "ZSTD"})
  void theFlushTimeoutPassesOnEachPartOfALog(FileFormat format) throws Exception {
    Process process = shell("exec lzfa --flush-timeout=20 -F " + format.id()).start();
    InputStream content = contentOf(format, process);
    try (OutputStream producer = process.getOutputStream()) {
      for (int length : new int[] {1, 5000, 30}) {
        producer.write(words(length, length));
        producer.flush();
        assertThat(content.readNBytes(length)).isEqualTo(words(length, length));
      }
    }
    assertThat(content.read()).isEqualTo(-1);
    assertThat(await(process)).isZero();
  }

  @Test
  void zerosAfterTheLastStreamGetAWarningAndNoOtherBytesDo() throws Exception {
    writeCompressed("a.lzfa", TEXT);
    Result result =
        run(
            """
            set -e
            head -c 5000 /dev/zero >> a.lzfa
            lzfa -d a.lzfa
            lzfa -l a.lzfa > list
            lzfa --range 19990: a.lzfa
            cat a.lzfa | lzfa --range 19990:
            lzfa -t --recover a.lzfa
            lzfa -qt a.lzfa
            """);
    assertThat(result.status()).isZero();
    assertThat(result.err().lines())
        .hasSize(5)
        .allMatch(line -> line.endsWith("5000 trailing zeros"));
    assertThat(result.out()).hasSize(20).endsWith(Arrays.copyOfRange(TEXT, 19_990, 20_000));
    assertThat(read("a")).isEqualTo(TEXT);
    fail("echo >> a.lzfa; lzfa -t a.lzfa", "corrupt");
  }

  @Test
  void tarReadsWhatItWroteToAPipe() throws Exception {
    write("tree/text", TEXT);
    succeed("mkfifo tape; cat tape > t & tar -I lzfa -cf tape tree; wait");
    assertThat(read("t").length % 512).as("padded").isZero();
    Result result = run("tar -I lzfa -tf t");
    assertThat(result.text()).contains("tree/text");
    assertThat(result.status()).isZero();
  }
}
