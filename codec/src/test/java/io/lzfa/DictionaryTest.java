package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DictionaryTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6, 9})
  void aFewEditsToFiveMegabytesTakeUnderOnePercent(int level) throws IOException {
    byte[] old = Samples.text(5_000_000, 1);
    byte[] edited =
        Samples.concat(
            Arrays.copyOfRange(old, 0, 1_000_000),
            Samples.text(300, 2),
            Arrays.copyOfRange(old, 1_000_000, 3_000_000),
            Arrays.copyOfRange(old, 3_000_500, old.length));
    edited[4_000_000] = '#';
    byte[] delta = Lzfa.compress(edited, LzfaOptions.level(level).withDictionary(old));
    // The text has over a bit of entropy a byte, so no level's plain size is below an eighth.
    assertThat(delta.length).isLessThan(edited.length / 8 / 100);
    byte[] restored = Lzfa.decompress(delta, LzfaReadOptions.defaults().withDictionary(old));
    assertThat(Arrays.mismatch(restored, edited)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void allOfADictionaryIsInReachFromAllOfAFileOfItsSize(int level) throws IOException {
    byte[] first = Samples.random(6_500_000, 1);
    byte[] second = Samples.random(6_500_000, 2);
    byte[] old = Samples.concat(first, second);
    byte[] swapped = Samples.concat(second, first);
    byte[] delta = Lzfa.compress(swapped, LzfaOptions.level(level).withDictionary(old));
    assertThat(delta.length).isLessThan(2000);
    byte[] restored = Lzfa.decompress(delta, LzfaReadOptions.defaults().withDictionary(old));
    assertThat(Arrays.mismatch(restored, swapped)).isEqualTo(-1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 6})
  void aUselessDictionaryLeavesTheFiltersOn(int level) {
    LzfaOptions plain = LzfaOptions.level(level);
    LzfaOptions useless = plain.withDictionary(Samples.text(50_000, 1));
    for (byte[] content : List.of(Samples.samples(200_000, 2), Samples.machineCode(200_000, 3))) {
      assertThat(Lzfa.compress(content, useless).length)
          .isLessThan(Lzfa.compress(content, plain).length * 102 / 100);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void noFilterHidesAnOldVersion(int level) {
    for (byte[] old : List.of(Samples.samples(200_000, 2), Samples.machineCode(200_000, 3))) {
      byte[] edited = Samples.concat(Samples.text(77, 4), old);
      assertThat(Lzfa.compress(edited, LzfaOptions.level(level).withDictionary(old)).length)
          .isLessThan(500);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 6, 9})
  void messagesShareTheDictionarysIndexAndNothingElse(int level) throws Exception {
    byte[] dictionary = Samples.text(100_000, 1);
    LzfaOptions shared = LzfaOptions.level(level).withDictionary(dictionary);
    for (int length : new int[] {300, 6000, 20, 20_000, 900}) {
      byte[] message = Samples.text(length, length);
      LzfaOptions fresh = LzfaOptions.level(level).withDictionary(dictionary);
      assertThat(Lzfa.compress(message, shared)).isEqualTo(Lzfa.compress(message, fresh));
    }
    byte[] message = Arrays.copyOfRange(dictionary, 70_000, 70_300);
    assertThat(Lzfa.compress(message, shared).length).isLessThan(80);
    assertThat(Allocations.of(() -> Lzfa.compress(message, shared))).isLessThan(400_000);
  }

  @Test
  void everyChunkCopiesFromTheDictionary() throws IOException {
    byte[] dictionary = Samples.random(4000, 1);
    byte[] content = Samples.concat(Collections.nCopies(30, dictionary).toArray(byte[][]::new));
    LzfaOptions options = LzfaOptions.defaults().withDictionary(dictionary).withChunkSize(3000);
    byte[] file = Lzfa.compress(content, options.withThreads(2));
    assertThat(file.length).isLessThan(content.length / 10);
    LzfaReadOptions read = LzfaReadOptions.defaults().withDictionary(dictionary).withThreads(2);
    assertThat(Lzfa.decompress(file, read)).isEqualTo(content);
  }

  @Test
  void theWindowAlwaysCoversTheDictionary() throws IOException {
    byte[] dictionary = Samples.text(10_000, 1);
    byte[] content = Arrays.copyOfRange(dictionary, 5000, 10_000);
    LzfaOptions options = LzfaOptions.defaults().withDictionary(dictionary).withWindow(1024);
    assertThat(options.window()).isEqualTo(16_384);
    LzfaReadOptions read = LzfaReadOptions.defaults().withDictionary(dictionary);
    assertThat(Lzfa.decompress(Lzfa.compress(content, options), read)).isEqualTo(content);
  }

  /** The reader keeps its largest window for the streams that follow. */
  @ParameterizedTest
  @ValueSource(ints = {1, 6, 9})
  void streamsReadAlikeAfterOneWithALargerWindow(int level) throws IOException {
    byte[] dictionary = Samples.samples(3001, 1);
    byte[] content = Samples.concat(Samples.machineCode(5000, 2), Samples.text(5000, 3));
    LzfaOptions narrow = LzfaOptions.level(level).withWindow(1024);
    byte[] file =
        Samples.concat(
            Samples.flushed(content, 10_000, LzfaOptions.level(1)),
            Lzfa.compress(content, narrow.withDictionary(dictionary)),
            Lzfa.compress(content, narrow));
    assertThat(Lzfa.decompress(file, LzfaReadOptions.defaults().withDictionary(dictionary)))
        .isEqualTo(Samples.concat(content, content, content));
  }

  @Test
  void aMissingOrWrongDictionaryIsNamed() {
    byte[] file = Specimen.DICTIONARY.file();
    assertThatThrownBy(() -> Lzfa.decompress(file))
        .isInstanceOf(WrongDictionaryException.class)
        .hasMessageContainingAll("500 bytes", "none was given");
    byte[] other = Specimen.dictionary();
    other[499] ^= 1;
    LzfaReadOptions wrong = LzfaReadOptions.defaults().withDictionary(other);
    assertThatThrownBy(() -> Lzfa.decompress(file, wrong))
        .isInstanceOf(WrongDictionaryException.class)
        .hasMessageStartingWith("wrong dictionary");
    assertThatThrownBy(() -> LzfaChannel.open(Samples.channel(file), wrong))
        .isInstanceOf(WrongDictionaryException.class);
    assertThatThrownBy(
            () -> Lzfa.recover(Samples.channel(file), OutputStream.nullOutputStream(), wrong))
        .isInstanceOf(WrongDictionaryException.class);
  }
}
