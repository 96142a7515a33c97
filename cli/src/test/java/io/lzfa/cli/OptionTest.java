package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lzfa.LzfaOptions;
import io.lzfa.LzfaReadOptions;
import io.lzfa.cli.args.UsageException;
import io.lzfa.cli.coder.Coder;
import io.lzfa.cli.coder.CompressingCoder;
import io.lzfa.cli.coder.JobBudget;
import io.lzfa.cli.format.DictionaryFile;
import io.lzfa.cli.format.Encoder;
import io.lzfa.cli.format.FileFormat;
import io.lzfa.cli.format.FormatReaders;
import io.lzfa.cli.request.Option;
import io.lzfa.cli.request.Request;
import io.lzfa.cli.request.Request.Mode;
import io.lzfa.cli.request.Tuning;
import io.lzfa.zstd.Zstd;
import io.lzfa.zstd.ZstdOptions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionTest {
  private static Request request(String line) throws UsageException {
    return Request.of(Option.parse(line.split(" ")));
  }

  private static Tuning tuning(String line) throws UsageException {
    return new Tuning(Option.parse(line.split(" ")), request(line));
  }

  @ParameterizedTest
  @CsvSource({
    "a, COMPRESS",
    "-d -z, COMPRESS",
    "-zd, DECOMPRESS",
    "-td, TEST",
    "--decompress --stdout -l, LIST",
    "--range 1:2, DECOMPRESS",
    "--recover -t, TEST"
  })
  void choosesTheMode(String line, Mode mode) throws Exception {
    assertThat(request(line).mode()).isEqualTo(mode);
  }

  @ParameterizedTest
  @CsvSource({"a, 6", "--fast, 1", "--best, 9", "-9 -3, 3", "-v7k, 7", "-2 -T12, 2", "-1 -9 -1, 1"})
  void theLastLevelWins(String line, int level) throws Exception {
    assertThat(tuning(line).encoder(FileFormat.LZFA, DictionaryFile.NONE).options().level())
        .isEqualTo(level);
  }

  @ParameterizedTest
  @CsvSource({
    "--rm a, true",
    "-k --rm -o b a, true",
    "--rm -k a, false",
    "--rm -c a, false",
    "--rm -o - a, false",
    "--rm -t a, false"
  })
  void removesOnlyWhatIsReplacedByAFile(String line, boolean removes) throws Exception {
    assertThat(request(line).removeSource()).isEqualTo(removes);
  }

  @ParameterizedTest
  @CsvSource({
    "-o a.zst, [ZSTD]",
    "-o a.ZSTD, [ZSTD]",
    "-o a.tgz, [GZIP]",
    "-o a.br --window 16M, [BROTLI]",
    "-o a.zst -D d -S .x, [ZSTD]",
    "-o a.zst -F gzip, [GZIP]",
    "-o a.zst --finder tray, []",
    "-o a.zst -S .zst, []",
    "-o a.gz -D d, []",
    "-o a.br --window 32M, []",
    "-o a.gz -d, []",
    "-o a.zst --train, []",
    "-o a.xz, []"
  })
  void theOutputsSuffixNamesTheFormatUnlessAnOptionObjects(String line, String formats)
      throws Exception {
    assertThat(request(line).formats()).hasToString(formats);
  }

  @ParameterizedTest
  @CsvSource({
    "-10, 10",
    "-3 -19, 19",
    "--ultra -22, 22",
    "-22, 19",
    "--fast=5, -5",
    "-19 --fast=1, -1"
  })
  void zstdsOwnLevelsAreTheLibrarys(String line, int level) throws Exception {
    assertThat(zstd(line)).isEqualTo(zstd(ZstdOptions.defaults().withZstdLevel(level)));
    assertThat(zstd(line + " -3")).isEqualTo(zstd(ZstdOptions.level(3)));
  }

  private static byte[] zstd(String line) throws Exception {
    return zstd(zstdOptions(line));
  }

  private static byte[] zstd(ZstdOptions options) {
    return Zstd.compress(ShellFixture.TEXT, options);
  }

  private static ZstdOptions zstdOptions(String line) throws Exception {
    return (ZstdOptions)
        tuning("-F zstd " + line).encoder(FileFormat.ZSTD, DictionaryFile.NONE).options();
  }

  @ParameterizedTest
  @CsvSource({
    "--long, 27",
    "--long=20, 20",
    "--long=31, 29",
    "--long --window 1K, 10",
    "--window 1K --long=24, 24"
  })
  void longIsAWindow(String line, int bits) throws Exception {
    assertThat(zstdOptions("-1 " + line).window()).isEqualTo(1 << bits);
  }

  /** Scripts rely on these, so the list only ever grows. A trailing = marks a value. */
  @Test
  void theOptionsAreThoseThatWereReleased() {
    String released =
        """
        -z --compress -d --decompress --uncompress -t --test -l --list -c --stdout --to-stdout
        -o= --output= -k --keep --rm -f --force -r --recursive -S= --suffix=
        -1 --fast -2 -3 -4 -5 -6 -7 -8 -9 --best -NUM -T= --threads= -M= --memlimit= --output-limit=
        -D= --dictionary= --range= --recover --chunk-size= --window= --finder=
        -q --quiet -v --verbose -h --help -V --version
        --no-sparse -F= --format= --flush-timeout= --train --maxdict=
        --patch-from= --ultra --long --rsyncable --no-check --check -N --name -n --no-name
        """;
    List<String> names = new ArrayList<>();
    for (Option option : Option.values()) {
      option.names().forEach(name -> names.add(option.needsValue() ? name + "=" : name));
    }
    assertThat(names).containsExactlyInAnyOrder(released.split("\\s+"));
  }

  @Test
  void takesOptionsAnywhereBeforeTwoDashes() throws Exception {
    Request request = request("a -vvfoout -q -S -z -c - -- -d --");
    assertThat(request.files()).containsExactly("a", "-", "-d", "--");
    assertThat(request.mode()).isEqualTo(Mode.COMPRESS);
    assertThat(request.verbosity()).isEqualTo(1);
    assertThat(request("-o a -o b").output()).isEqualTo("b");
    assertThat(request("-o -x").output()).isEqualTo("-x");
    assertThat(request("-oa=b").output()).isEqualTo("a=b");
    assertThat(request("-d\r").mode()).isEqualTo(Mode.DECOMPRESS);
    assertThat(request("-ko=a").output()).isEqualTo("a");
    assertThat(request("-0.5 -.5").files()).containsExactly("-0.5", "-.5");
  }

  @ParameterizedTest
  @CsvSource({
    "-x, option '-x' is not supported",
    "-dx a, option '-x' is not supported",
    "-0, no level 0",
    "-10, no level 10",
    "-19, no level 19",
    "-23 -F zstd, no level 23",
    "'-19 -F zstd,gzip a', zstd alone",
    "--fast=3, only with --format=zstd",
    "--fast=0 -F zstd, from 1 up",
    "--long, --long needs --format=zstd",
    "--long=32 -F zstd, 10 to 31",
    "-F gzip --rsyncable, --rsyncable does not go",
    "-N, --name needs --format=gzip",
    "-F br --patch-from a, --patch-from",
    "-D a --patch-from a, --patch-from",
    "-F br -11, -9 its 11",
    "-q11 a, type --format=brotli -9",
    "-q 5 -o a.br a, type --format=brotli -4",
    "--train a, needs -o",
    "--train -F gzip -o d a, --train does not go with --format=gzip",
    "--train --rm -o d a, --rm",
    "--train --maxdict 5 -o d a, 512 to 4M",
    "--maxdict 1k a, only with --train",
    "-o, needs a value",
    "--rm=false, --rm",
    "-o x a b, one input",
    "-t -o x a, write no file",
    "-S a/b, --suffix",
    "-T many, number of threads",
    "-T2000, 1 to 1024",
    "--window 3000, power of two",
    "--window 4G, too large",
    "--chunk-size 1, 1 KiB",
    "--finder trie, tray",
    "--memlimit 1.5G, not a size",
    "--range 5, START:LENGTH",
    "--range 0:1 --rm, --rm",
    "--recover --rm, --rm",
    "--recover --range 0:1, --recover",
    "-z --range 0:1, --compress",
    "--flush-timeout 1s, milliseconds",
    "-F xz, is not lzfa",
    "-F gzip -D d, --dictionary does not go with --format=gzip",
    "'-F zstd,br -D d', --dictionary does not go with --format=brotli",
    "-F gzip --window 1M, --window",
    "-F gzip --chunk-size 1M, --chunk-size",
    "-F brotli --finder tray, --finder",
    "-F gzip --recover, --recover",
    "'-F gzip,zstd -c a', --stdout",
    "'-F gzip,zstd -o b a', --output",
    "'-F gzip,zstd -S .z a', --suffix",
    "'-F gzip,zstd', standard input"
  })
  void namesWhatIsWrong(String line, String phrase) {
    assertThatThrownBy(
            () -> {
              request(line);
              tuning(line);
            })
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(phrase);
  }

  @Test
  void usesEveryCoreThatMemoryAllows() throws Exception {
    int cores = Runtime.getRuntime().availableProcessors();
    assertThat(tuning("a").threads()).isEqualTo(cores);
    assertThat(tuning("-T1 -T0").reading().threads()).isEqualTo(cores);
    Encoder encoder = tuning("a").encoder(FileFormat.LZFA, DictionaryFile.NONE);
    Coder coder =
        new CompressingCoder(
            request("a"),
            encoder,
            FormatReaders.of(LzfaReadOptions.defaults(), DictionaryFile.NONE));
    long three = LzfaOptions.defaults().withThreads(3).encoderMemory();
    assertThat(coder.shareOf(new JobBudget.Share(8, three), 8).threads()).isEqualTo(3);
    assertThat(coder.shareOf(new JobBudget.Share(8, three - 1), 8).threads()).isEqualTo(2);
    assertThat(coder.shareOf(new JobBudget.Share(8, 1), 8).threads()).isEqualTo(1);
  }
}
