package io.lzfa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Zeros after the last stream, which tar adds and only a reader that asks for it accepts. */
class ZeroPaddingTest {
  private static final LzfaOptions OPTIONS = LzfaOptions.level(1).withChunkSize(1 << 15);
  private static final byte[] CONTENT = Samples.text(200_000, 1);
  private static final byte[] FILE = Lzfa.compress(CONTENT, OPTIONS);

  private final List<Long> heard = new ArrayList<>();
  private final LzfaReadOptions padded = LzfaReadOptions.defaults().withZeroPadding(heard::add);

  enum Reader {
    STREAM,
    THREADS,
    SPLIT,
    CHANNEL;

    byte[] read(byte[] file, LzfaReadOptions options) throws IOException {
      return switch (this) {
        case STREAM -> Lzfa.decompress(file, options);
        case THREADS -> Lzfa.decompress(file, options.withThreads(2));
        case SPLIT ->
            LzfaSplitInputStream.open(new ByteArrayInputStream(file), 0, file.length, options)
                .readAllBytes();
        case CHANNEL ->
            Channels.newInputStream(LzfaChannel.open(Samples.channel(file), options))
                .readAllBytes();
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void paddingIsReportedOnceAndOnlyAcceptedOnRequest(Reader reader) throws IOException {
    assertThat(reader.read(FILE, padded)).isEqualTo(CONTENT);
    for (int zeros : new int[] {1, 5, 20_000}) {
      byte[] file = Samples.concat(FILE, FILE, new byte[zeros]);
      assertThat(reader.read(file, padded)).isEqualTo(Samples.concat(CONTENT, CONTENT));
      assertThatThrownBy(() -> reader.read(file, LzfaReadOptions.defaults()))
          .hasMessageContaining("trailing garbage");
    }
    assertThat(heard).containsExactly(1L, 5L, 20_000L);
  }

  @ParameterizedTest
  @EnumSource
  void zerosExcuseNothingElse(Reader reader) {
    byte[] zeros = new byte[512];
    for (byte[] after : List.of(new byte[] {1}, FILE, Samples.concat(FILE, zeros))) {
      assertThatThrownBy(() -> reader.read(Samples.concat(FILE, zeros, after), padded))
          .isInstanceOfSatisfying(
              CorruptDataException.class, e -> assertThat(e.offset()).isEqualTo(FILE.length));
    }
    for (int kept : new int[] {0, FILE.length / 2, FILE.length - 6}) {
      byte[] cut = Samples.concat(Arrays.copyOf(FILE, kept), zeros);
      assertThatThrownBy(() -> reader.read(cut, padded)).isInstanceOf(LzfaException.class);
    }
    assertThat(heard).isEmpty();
  }

  @Test
  void zerosThatEndTheLastCheckAreNoPadding() throws IOException {
    int endingInZero = 0;
    for (int length = 0; length < 200; length++) {
      byte[] file = Lzfa.compress(Arrays.copyOf(CONTENT, length), OPTIONS);
      endingInZero += file[file.length - 1] == 0 ? 1 : 0;
      for (int zeros = 0; zeros < 7; zeros++) {
        heard.clear();
        LzfaInfo info = Lzfa.info(Samples.channel(Samples.concat(file, new byte[zeros])), padded);
        assertThat(info.contentSize()).isEqualTo(length);
        assertThat(heard).isEqualTo(zeros == 0 ? List.of() : List.of((long) zeros));
      }
    }
    assertThat(endingInZero).isPositive();
  }

  @Test
  void recoveryLosesNothingToPadding() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Lzfa.recover(Samples.channel(Samples.concat(FILE, new byte[99])), out, padded))
        .isEmpty();
    assertThat(out.toByteArray()).isEqualTo(CONTENT);
    assertThat(heard).containsExactly(99L);
  }
}
