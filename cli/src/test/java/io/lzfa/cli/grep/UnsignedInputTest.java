package io.lzfa.cli.grep;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.brotli.Brotli;
import io.lzfa.brotli.BrotliOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Brotli and zlib have no signature, and must not pass for plain files with no match. */
class UnsignedInputTest extends GrepFixture {
  private static final byte[] NUMBERS =
      bytes(IntStream.rangeClosed(1, 50_000).mapToObj(i -> i + "\n").collect(Collectors.joining()));

  /** From the brotli command: 544,043 bytes, with two lines of errors. */
  private static final String LIKE_A_SKIPPABLE_FRAME =
      """
      5b2a4d1851c16800d0b160e384af2f8e0545c10a0f88eb1abfcc8ded7756632a2242b9dde9e4b445017280010774
      a6c4d3c85a1a986610b8c90a9981337c3677c8a892289a0c20c372da08c7722bb2dc085bc452d1b6461acd5a63a1
      dc81cce186cead15ace598218965d262ca60b3092639cc68b170698e9680eac29865503a16641b0d0604525de97e
      74c02606679bd63b1885ebec88b5d870b69da4676ad4747715f70eed6d03c0b21d62e0da78401935ec93e9f39516
      bc52aa3608402a427aaee0f5cdecdd681d4eb5171e925e5cbae308a026755a192e379b8df48d24ec2137ad584d8e
      5ce34b558603023b8707efa9271a7675ca447b4379bdd5774b6b732d8d8bf15c2ce2e25997226dd2372c4144a796
      f27b3ff156fdf336072784f0df0b
      """;

  private static byte[] numbersAs(String format) throws IOException {
    if (format.equals("brotli")) {
      return Brotli.compress(NUMBERS, BrotliOptions.level(2));
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(file)) {
      out.write(NUMBERS);
    }
    return file.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "brotli, log.brotli log.BR log.br.1 log.br-20261224 log",
    "zlib, log.zz log.zz.2 log"
  })
  void isSearchedUnderAnyNameAndACutIsAnError(String format, String names) throws IOException {
    byte[] file = numbersAs(format);
    Result found = new Result(0, "31337\n", "");
    assertThat(grep(file, "^31337$")).isEqualTo(found);
    for (String name : names.split(" ")) {
      assertThat(grep(NONE, "^31337$", write(name, file))).as(name).isEqualTo(found);
      assertRefused(grep(NONE, "absent", write(name, Arrays.copyOf(file, 5000))), "truncated");
    }
  }

  @Test
  void brotliMayStartAsZstandardDoes() throws IOException {
    byte[] file = HexFormat.of().parseHex(LIKE_A_SKIPPABLE_FRAME.replace("\n", ""));
    assertThat(file).startsWith(0x5b, 0x2a, 0x4d, 0x18);
    for (String name : List.of("a.br", "a.br.1", "a")) {
      assertThat(grep(NONE, "-c", "error 500", write(name, file)))
          .isEqualTo(new Result(0, "2\n", ""));
    }
  }

  @Test
  void otherBinaryFilesStayPlain() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      byte[] file = new byte[8 + random.nextInt(4000)];
      // Sparse bytes, as in tables and programs, make for simple codes.
      for (int at = 0; at < file.length; at += 1 + random.nextInt(1 + i % 5)) {
        file[at] = (byte) random.nextInt(256);
      }
      System.arraycopy(bytes("needle"), 0, file, file.length - 6, 6);
      assertThat(grep(file, "-aq", "needle")).as("file %s", i).isEqualTo(new Result(0, "", ""));
    }
  }
}
