package io.lzfa.cli.grep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

/** Every format, as other people's encoders write it. */
class CompressedInputTest extends GrepFixture {
  private static final byte[] LOG = bytes("error 500 one\nerror 404 two\nerror 500 three\n");
  private static final Result TWO = new Result(0, "2\n", "");

  // The log, from the commands of these names.
  private static final String ZSTD =
      "28b52ffd04583d0100f86572726f7220353030206f6e650a3430342074776f3530302074687265650a0200201b314c25b35c3d2c";
  private static final String PZSTD =
      "502a4d18040000003400000028b52ffd04583d0100f86572726f7220353030206f6e650a3430342074776f3530302074687265650a0200201b314c25b35c3d2c";
  private static final String BROTLI =
      "132b00f89d0976ac138b66d9295e8394bdc9c937babb8601a1a9990a6e725d8322a330a41ee864fce624e1acae5305";

  @ParameterizedTest
  @ValueSource(strings = {"lzfa", "gz", "zst", "pzstd", "xz", "lzma", "bz2"})
  void formatIsKnownByItsBytesHoweverTheyArrive(String format) throws IOException {
    byte[] file = logAs(format);
    assertThat(grep(file, "-ac", "error 500")).isEqualTo(TWO);
    InputStream trickle =
        new ByteArrayInputStream(file) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(length, 1));
          }
        };
    assertThat(grep(trickle, List.of("-c", "error 500"))).isEqualTo(TWO);
    assertThat(grep(encode("xz", encode("gz", file)), "-c", "error 500")).isEqualTo(TWO);
  }

  @Test
  void folderOfRotatedLogsIsCovered() throws IOException {
    write("logs/app", LOG);
    for (String format : List.of("lzfa", "gz", "zst", "br", "xz", "lzma", "bz2")) {
      write("logs/app." + format, logAs(format));
    }
    write("logs/app.br.gz", encode("gz", logAs("br")));
    Result result = grep(NONE, "-rhc", "error 500", directory.toString());
    assertThat(result).isEqualTo(new Result(0, "2\n".repeat(9), ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lzfa", "gz", "zst", "br", "xz", "lzma", "bz2"})
  void cutOrGarbageIsNeverTakenForNoMatch(String format) throws IOException {
    byte[] file = logAs(format);
    for (int length = 1; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertRefused(grep(NONE, "-a", "absent", write("log." + format, cut)), "truncated");
    }
    byte[] cut = Arrays.copyOf(file, file.length - 1);
    assertRefused(
        grep(NONE, "-a", "absent", write("log." + format + ".gz", encode("gz", cut))), "truncated");
    for (byte[] garbage : List.of(bytes("garbage"), bytes("\0\0\0\0garbage"))) {
      assertRefused(grep(NONE, "absent", write("log." + format, join(file, garbage))), "trailing");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lzfa", "gz", "zst", "xz", "bz2"})
  void appendedStreamsAreAllRead(String format) throws IOException {
    assertThat(grep(join(logAs(format), logAs(format)), "-c", "two")).isEqualTo(TWO);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lzfa", "gz", "zst", "xz", "lzma", "bz2"})
  void zerosAfterTheLastStreamGetAWarning(String format) throws IOException {
    Result result = grep(join(logAs(format), new byte[100_001]), "-c", "error 500");
    assertThat(result.err()).contains("warning", "100001 trailing zeros").hasLineCount(1);
    assertThat(result.out()).isEqualTo("2\n");
    assertThat(result.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lzfa", "gz", "zst", "br"})
  void aLineEndAfterTheLastStreamGetsAWarning(String format) throws IOException {
    String file = write("log." + format, join(logAs(format), bytes("\r\n")));
    Result result = grep(NONE, "-c", "error 500", file);
    assertThat(result.err()).contains("warning", "2 trailing blanks").hasLineCount(1);
    assertThat(result.out()).isEqualTo("2\n");
    assertThat(result.status()).isZero();
  }

  @Test
  void paddingThatXzAllowsPassesInSilence() throws IOException {
    byte[] padded = join(logAs("xz"), new byte[8]);
    assertThat(grep(join(padded, padded), "-c", "two")).isEqualTo(TWO);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zst", "br", "xz", "lzma", "bz2"})
  void memoryLimitHoldsAndItsAdviceWorks(String format) throws IOException {
    String file = write("log." + format, logAs(format));
    Result result = grep(NONE, "--memlimit=1K", "two", file);
    assertRefused(result, "use --memlimit=");
    String advice = result.err().substring(result.err().indexOf("--memlimit=")).strip();
    for (String enough : List.of(advice, "--memlimit=max", "--memlimit=0")) {
      assertThat(grep(NONE, enough, "-c", "error 500", file)).isEqualTo(TWO);
    }
  }

  @Test
  void whatCannotBeReadIsAnErrorAtAnyDepth() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("log"));
      out.write(LOG);
    }
    for (String option : List.of("-c", "-ac", "-Ic", "-L")) {
      for (byte[] file :
          List.of(
              zip.toByteArray(), encode("gz", zip.toByteArray()), compress(zip.toByteArray()))) {
        Result result = grep(file, option, "error");
        assertRefused(result, "a zip file, which 'unzip' reads");
        assertThat(result.out()).isEmpty();
      }
    }
    assertThat(grep(zip.toByteArray(), "-s", "error")).isEqualTo(new Result(2, "", ""));
    byte[] onion = LOG;
    for (int layer = 0; layer < 9; layer++) {
      onion = encode("gz", onion);
    }
    assertRefused(grep(onion, "error"), "more than 8 times");
  }

  @Test
  void suffixCountsOnlyForWhatIsNoText() throws IOException {
    for (String name : List.of("download.gz", "example.com.br", "notes.lzma")) {
      assertThat(grep(NONE, "-c", "error 500", write(name, LOG))).isEqualTo(TWO);
    }
    assertRefused(grep(NONE, "-a", "x", write("zeroed.gz", new byte[99])), "named as a gzip file");
    assertThat(grep(NONE, "-c", "", write("empty.br", bytes("?"))))
        .isEqualTo(new Result(1, "0\n", ""));
  }

  @Test
  void longTextArrivesInOrderAndBeforeItsDamage() throws IOException {
    String text = IntStream.range(0, 600_000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    byte[] file = encode("gz", bytes(text));
    file[file.length - 5] ^= 1;
    Result result = grep(file, "");
    assertRefused(result, "checksum");
    assertThat(result.out().equals(text)).isTrue();
    assertThat(grep(file, "-m1", "99999")).isEqualTo(new Result(0, "99999\n", ""));
  }

  private static byte[] logAs(String format) throws IOException {
    return switch (format) {
      case "lzfa" -> compress(LOG);
      case "zst" -> HexFormat.of().parseHex(ZSTD);
      case "pzstd" -> HexFormat.of().parseHex(PZSTD);
      case "br" -> HexFormat.of().parseHex(BROTLI);
      default -> encode(format, LOG);
    };
  }

  private static byte[] encode(String format, byte[] content) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (format) {
          case "gz" -> new GZIPOutputStream(file);
          case "xz" -> new XZOutputStream(file, new LZMA2Options(0));
          case "lzma" -> new LZMAOutputStream(file, new LZMA2Options(0), -1);
          default -> new BZip2CompressorOutputStream(file, 1);
        }) {
      out.write(content);
    }
    return file.toByteArray();
  }

  private static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
