package io.lzfa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.lzfa.Lzfa;
import io.lzfa.LzfaOptions;
import io.lzfa.LzfaOutputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Dictionaries, ranges, listings, threads and limits. */
class FeaturesIT extends ShellFixture {
  @Test
  void aDictionaryIsNeededAgainToRestore() throws Exception {
    write("old", TEXT);
    succeed("cp old new; echo an edit >> new; cp new kept; lzfa --rm -D old new");
    fail("lzfa -d new.lzfa", "none was given; name it with --dictionary");
    fail("lzfa -d -D kept new.lzfa", "wrong dictionary");
    fail("lzfa -d -D missing new.lzfa", "dictionary missing: No such file");
    succeed("cat old | lzfa -d -D /dev/stdin new.lzfa; cmp new kept");
  }

  @Test
  void allOfADictionaryIsInReachFromAFileOfItsSize() throws Exception {
    write("old", noise(13_000_000));
    succeed(
        """
        { tail -c 6500000 old; head -c 6500000 old; } > new
        lzfa -D old new; lzfacat -D old new.lzfa | cmp - new
        """);
    assertThat(read("new.lzfa").length).isLessThan(2000);
  }

  @Test
  void aUselessDictionaryCostsLittle() throws Exception {
    ByteBuffer samples = ByteBuffer.allocate(300_000).order(ByteOrder.LITTLE_ENDIAN);
    Random random = new Random(1);
    for (int i = 0; samples.hasRemaining(); i++) {
      samples.putShort(
          (short) (9000 * Math.sin(i / 47.3) + 5000 * Math.sin(i / 311.7) + random.nextInt(16)));
    }
    write("sound", samples.array());
    write("text", TEXT);
    succeed("lzfa sound; lzfa -D text -o primed sound");
    assertThat((double) read("primed").length).isLessThan(1.02 * read("sound.lzfa").length);
  }

  @Test
  void restoredFilesKeepTheirHolesWhereThatIsSafe() throws Exception {
    byte[] image = new byte[4 << 20];
    System.arraycopy(TEXT, 0, image, 1_000_001, TEXT.length);
    writeCompressed("a.lzfa", image);
    write("old", noise(image.length));
    String script =
        """
        lzfa -d a.lzfa; lzfacat a.lzfa > redirected; lzfa -d --no-sparse -o full a.lzfa
        lzfacat a.lzfa >> appended; lzfacat a.lzfa 1<> old
        du -k a redirected full | cut -f1
        """;
    List<Integer> kibibytes = succeed(script).text().lines().map(Integer::valueOf).toList();
    assertThat(kibibytes.subList(0, 2)).allMatch(size -> size < 256);
    assertThat(kibibytes.get(2)).isGreaterThanOrEqualTo(4096);
    for (String name : List.of("a", "redirected", "full", "appended", "old")) {
      assertThat(Arrays.mismatch(read(name), image)).as(name).isEqualTo(-1);
    }
  }

  @Test
  void aRangeEndsWithTheContentFromFilesAndPipesAlike() throws Exception {
    writeCompressed("a.lzfa", TEXT);
    byte[] tail = Arrays.copyOfRange(TEXT, 19_000, TEXT.length);
    assertThat(succeed("lzfa -d --range=19000:1M a.lzfa").out()).isEqualTo(tail);
    assertThat(succeed("cat a.lzfa | lzfa --range 19000:").out()).isEqualTo(tail);
    fail("cat a.lzfa | lzfa --range 20001:1 a.lzfa -", "has 20000 bytes", "has 20000 bytes");
    assertThat(files()).containsExactly("a.lzfa");
  }

  @Test
  void listsEachFileAndTheTotals() throws Exception {
    writeCompressed("a", TEXT);
    write("b", Lzfa.compress(TEXT, LzfaOptions.level(1).withDictionary(noise(100))));
    List<String[]> rows =
        succeed("cat a a > twice; lzfa -lv twice b")
            .text()
            .lines()
            .map(line -> line.strip().split(" +"))
            .toList();
    assertThat(rows).hasSize(4);
    assertThat(rows.get(1)).startsWith("2", "2", "" + read("twice").length, "40000");
    assertThat(rows.get(1)).endsWith("-", "twice");
    assertThat(rows.get(2)[rows.get(2).length - 2]).matches("\\p{XDigit}{8}");
    assertThat(rows.get(3)).startsWith("3", "3").contains("60000");
    fail("cat a | lzfa -l", "--list needs a regular file");
  }

  @Test
  void theBytesDependOnNeitherThreadsNorHeap() throws Exception {
    write("a", words(70_000, 4));
    succeed(
        """
        lzfa --chunk-size 16k -T1 -o one a
        lzfa --chunk-size 16k -T3 -c a | cmp one -
        cat a | LZFA_JAVA_OPTS=-Xmx64m lzfa --chunk-size 16k | cmp one -
        lzfacat -T3 one | cmp a -
        """);
  }

  @Test
  void aMemoryLimitNamesTheValueThatWorks() throws Exception {
    write("a", words(2 << 20, 5));
    for (String command : new String[] {"lzfa -1 a", "lzfa -t a.lzfa"}) {
      String message = fail(command + " --memlimit 100k", "but the limit is 100.0 KiB").err();
      succeed(command + message.substring(message.lastIndexOf(" --memlimit=")));
    }
    assertThat(files()).containsExactly("a", "a.lzfa");
  }

  @Test
  void theOutputLimitIsExact() throws Exception {
    writeCompressed("a.lzfa", TEXT);
    fail("lzfa -d --output-limit 19999 a.lzfa", "--output-limit");
    assertThat(files()).containsExactly("a.lzfa");
    succeed("lzfa -d --output-limit 20000 a.lzfa");
  }

  @Test
  void theDefaultLevelFitsA256MibHeap() throws Exception {
    // Two whole chunks, so that a second worker would start if it were allowed to.
    write("a", words(200_000, 6));
    succeed(
        """
        export LZFA_JAVA_OPTS=-Xmx256m
        head -c %d /dev/zero >> a
        lzfa -T8 a
        lzfacat -T8 a.lzfa | cmp a -
        """
            .formatted(2 * LzfaOptions.defaults().chunkSize()));
  }

  @Test
  void tooSmallAHeapIsOneLineAndTheNextFileIsStillDone() throws Exception {
    write("large", noise(40 << 20));
    write("small", TEXT);
    fail(
        "LZFA_JAVA_OPTS=-Xmx24m lzfa --rm --window 64M large small",
        "large: out of memory in a Java heap");
    assertThat(files()).containsExactly("large", "small.lzfa");
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void whatWasFlushedComesThroughAtOnce() throws Exception {
    Process process = shell("exec lzfa -d -T2").start();
    try (OutputStream out = new LzfaOutputStream(process.getOutputStream())) {
      out.write(TEXT);
      out.flush();
      assertThat(process.getInputStream().readNBytes(TEXT.length)).isEqualTo(TEXT);
    }
    assertThat(await(process)).isZero();
  }
}
