package io.lzfa.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.Samples;
import io.lzfa.gzip.Gzip;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShimTest {
  private static final byte[] CONTENT = Samples.text(20_000, 1);
  private static final byte[] FILE = Lzfa.compress(CONTENT);

  private final CompressorStreamFactory factory = new CompressorStreamFactory();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lzfa",
        "LZFA",
        "Lzfa",
        "lzfa-gzip",
        "LZFA-GZIP",
        "lzfa-zstd",
        "lzfa-brotli",
        "lzfa-snappy"
      })
  void aTarArchiveRoundTripsThroughTheFactory(String name) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (var tar = new TarArchiveOutputStream(factory.createCompressorOutputStream(name, file))) {
      TarArchiveEntry entry = new TarArchiveEntry("notes.txt");
      entry.setSize(CONTENT.length);
      tar.putArchiveEntry(entry);
      tar.write(CONTENT);
      tar.closeArchiveEntry();
    }
    InputStream source = new ByteArrayInputStream(file.toByteArray());
    try (var tar = new TarArchiveInputStream(factory.createCompressorInputStream(name, source))) {
      assertThat(tar.getNextEntry().getName()).isEqualTo("notes.txt");
      assertThat(tar.readAllBytes()).isEqualTo(CONTENT);
      assertThat(tar.getNextEntry()).isNull();
    }
  }

  @Test
  void gzipIsWrittenByOurWriterAndFinishedInPlace() throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    var out = factory.createCompressorOutputStream("lzfa-gzip", file);
    out.write(CONTENT);
    out.finish();
    assertThat(file.toByteArray()).isEqualTo(Gzip.compress(CONTENT));
    out.close();
    assertThat(detectAndRead(file.toByteArray())).isEqualTo(CONTENT);
  }

  @Test
  void theProviderNamesWhatItRefuses() {
    LzfaCompressorProvider provider = new LzfaCompressorProvider();
    assertThatThrownBy(
            () -> provider.createCompressorOutputStream("xz", new ByteArrayOutputStream()))
        .hasMessageContainingAll("lzfa-gzip", "not xz");
    InputStream lzfa = new ByteArrayInputStream(FILE);
    assertThatThrownBy(() -> provider.createCompressorInputStream("lzfa-gzip", lzfa, true))
        .hasMessageContaining("cannot read lzfa-gzip");
  }

  @Test
  void byDefaultTheSourceIsLeftJustAfterTheFirstStream() throws IOException {
    InputStream source = new ByteArrayInputStream(Samples.concat(FILE, FILE));
    CompressorInputStream in = factory.createCompressorInputStream("lzfa", source);
    assertThat(in.read()).isEqualTo(CONTENT[0]);
    assertThat(in.readAllBytes()).hasSize(CONTENT.length - 1);
    assertThat(in.read()).isEqualTo(-1);
    assertThat(source.readAllBytes()).isEqualTo(FILE);
    assertThat(in.getBytesRead()).isEqualTo(CONTENT.length);
    assertThat(((InputStreamStatistics) in).getUncompressedCount()).isEqualTo(CONTENT.length);
    assertThat(((InputStreamStatistics) in).getCompressedCount()).isEqualTo(FILE.length);
  }

  @Test
  void decompressUntilEofReadsAllStreams() throws IOException {
    InputStream source = new ByteArrayInputStream(Samples.concat(FILE, FILE));
    assertThat(factory.createCompressorInputStream("lzfa", source, true).readAllBytes())
        .isEqualTo(Samples.concat(CONTENT, CONTENT));
  }

  @Test
  void theDefaultMemoryLimitRaisesTheFactorysException() throws IOException {
    byte[] file = Samples.flushed(CONTENT, 10_000, LzfaOptions.level(1).withWindow(1 << 29));
    InputStream in = factory.createCompressorInputStream("lzfa", new ByteArrayInputStream(file));
    MemoryLimitException e = catchThrowableOfType(MemoryLimitException.class, in::readAllBytes);
    assertThat(e.getMemoryLimitInKb()).isEqualTo(256 << 10);
    assertThat(e.getMemoryNeededInKb()).isGreaterThan(512 << 10);
    assertThatThrownBy(in::read).isInstanceOf(MemoryLimitException.class);
  }

  @Test
  void detectsLzfaAndLeavesTheRestToTheFactory() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write(CONTENT);
    }
    assertThat(detectAndRead(FILE)).isEqualTo(CONTENT);
    assertThat(detectAndRead(gzip.toByteArray())).isEqualTo(CONTENT);
    assertThatThrownBy(() -> detectAndRead(new byte[100])).isInstanceOf(CompressorException.class);
    assertThat(LzfaCompressorInputStream.matches(FILE, 4)).isTrue();
    assertThat(LzfaCompressorInputStream.matches(FILE, 3)).isFalse();
  }

  @Test
  void theFactoryDoesNotMistakeLzfaForAnotherFormat() {
    assertThatThrownBy(() -> CompressorStreamFactory.detect(new ByteArrayInputStream(FILE)))
        .isInstanceOf(CompressorException.class);
  }

  private static byte[] detectAndRead(byte[] file) throws IOException {
    InputStream withoutMark = Channels.newInputStream(Samples.channel(file));
    try (InputStream in = LzfaCompressorInputStream.detectAndOpen(withoutMark)) {
      return in.readAllBytes();
    }
  }
}
