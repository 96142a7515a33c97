package io.lzfa.zstd;

import static io.lzfa.zstd.FrameCornersTest.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdCompressCtx;
import io.lzfa.CorruptDataException;
import io.lzfa.CorruptDataException.Kind;
import io.lzfa.NotLzfaException;
import io.lzfa.Samples;
import io.lzfa.TruncatedException;
import io.lzfa.UnsupportedVersionException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What lies around a frame's blocks: headers, magic numbers, and bytes after the last frame. */
class ZstdFrameTest {
  private static final ZstdReadOptions DEFAULTS = ZstdReadOptions.defaults();
  private static final byte[] DICTIONARY = Peers.train(Contents.records(300, 1), 2048);
  private static final byte[] TEXT = Samples.text(150_000, 1);

  @Test
  void tellsWhatLibzstdTells() throws IOException {
    byte[] frame = Peers.compress(TEXT, 1, DICTIONARY);
    byte[] around = Samples.concat(new byte[3], frame, frame);
    ByteBuffer buffer = ByteBuffer.allocateDirect(around.length).put(around).position(3);
    SeekableByteChannel file = Samples.channel(around).position(3);
    for (ZstdFrame header :
        List.of(ZstdFrame.of(around, 3, 18), ZstdFrame.of(buffer), ZstdFrame.of(file))) {
      assertThat(header.contentSize()).hasValue(TEXT.length);
      assertThat(header.window()).isEqualTo(TEXT.length);
      assertThat(header.dictionaryId())
          .isEqualTo(com.github.luben.zstd.Zstd.getDictIdFromFrame(frame));
      assertThat(header.hasChecksum()).isTrue();
      assertThat(header.isSkippable()).isFalse();
    }
    assertThat(ZstdFrame.compressedSize(around, 3, around.length - 3)).isEqualTo(frame.length);
    assertThat(ZstdFrame.compressedSize(buffer)).isEqualTo(frame.length);
    assertThat(ZstdFrame.compressedSize(file)).isEqualTo(frame.length);
    assertThat(buffer.position()).isEqualTo(3);
    assertThat(file.position()).isEqualTo(3 + frame.length);
  }

  @Test
  void tellsTooFewBytesFromWrongOnes() throws IOException {
    byte[] unsized = hex("M 0488 230300 61 00000000");
    byte[] skippable = hex("5f2a4d18 02000000 0102");
    assertThat(ZstdFrame.of(unsized, 0, 6).contentSize()).isEmpty();
    assertThat(ZstdFrame.of(unsized, 0, 6).window()).isEqualTo(128 << 20);
    assertThat(ZstdFrame.of(skippable, 0, 8).isSkippable()).isTrue();
    for (byte[] frame : List.of(unsized, skippable)) {
      assertThat(ZstdFrame.compressedSize(frame, 0, frame.length)).isEqualTo(frame.length);
      int header = ZstdFrame.of(frame, 0, frame.length).headerLength();
      assertThatThrownBy(() -> ZstdFrame.of(frame, 0, header - 1))
          .isInstanceOf(TruncatedException.class);
      for (int length = 0; length < frame.length; length++) {
        ByteBuffer cut = ByteBuffer.wrap(frame, 0, length);
        assertThatThrownBy(() -> ZstdFrame.compressedSize(cut))
            .isInstanceOf(TruncatedException.class);
      }
    }
    assertThatThrownBy(() -> ZstdFrame.of(hex("28b4"), 0, 2)).isInstanceOf(NotLzfaException.class);
    assertThatThrownBy(() -> ZstdFrame.of(hex("M 08"), 0, 5))
        .isInstanceOf(UnsupportedVersionException.class);
  }

  @ParameterizedTest
  @EnumSource
  void readsMagiclessFrames(Reading reading) throws IOException {
    byte[] frame;
    try (ZstdCompressCtx context = new ZstdCompressCtx()) {
      frame = context.setMagicless(true).compress(TEXT);
    }
    assertThat(ZstdFrame.ofMagicless(ByteBuffer.wrap(frame)).contentSize()).hasValue(TEXT.length);
    assertThat(reading.read(Samples.concat(frame, frame), DEFAULTS.withMagicless(true)))
        .isEqualTo(Samples.concat(TEXT, TEXT));
    assertThatThrownBy(() -> reading.read(frame)).isInstanceOf(NotLzfaException.class);
  }

  @ParameterizedTest
  @EnumSource(names = "PUSH", mode = EnumSource.Mode.EXCLUDE)
  void tellsPaddingFromOtherTrailingBytes(Reading reading) throws IOException {
    // The second is counted before it is restored into an array.
    for (byte[] frame : List.of(hex("M 2001 09000061"), Peers.compress(new byte[3 << 20], 1))) {
      List<Long> heard = new ArrayList<>();
      ZstdReadOptions padded = DEFAULTS.withZeroPadding(heard::add);
      byte[] content = reading.read(frame, padded);
      for (int zeros : new int[] {1, 50_000}) {
        assertThat(reading.read(Arrays.copyOf(frame, frame.length + zeros), padded))
            .isEqualTo(content);
      }
      assertThat(heard).containsExactly(1L, 50_000L);
      for (String tail : List.of("0d", "0d0a", "000000000001")) {
        assertThatThrownBy(() -> reading.read(Samples.concat(frame, hex(tail)), padded))
            .isInstanceOfSatisfying(
                CorruptDataException.class,
                e -> {
                  assertThat(e.kind()).isEqualTo(Kind.TRAILING_BYTES);
                  assertThat(e.offset()).isEqualTo(frame.length);
                });
      }
    }
  }

  @Test
  void rawContentMayStartAsADictionaryDoes() throws IOException {
    for (byte[] old : List.of(DICTIONARY, Arrays.copyOf(DICTIONARY, 5), new byte[0])) {
      ZstdDictionary raw = ZstdDictionary.ofRawContent(old);
      byte[] changed = Samples.concat(old, hex("0102"), old);
      byte[] delta = Zstd.compress(changed, ZstdOptions.level(2).withDictionary(raw));
      assertThat(raw.id()).isZero();
      assertThat(delta.length).isLessThan(40);
      assertThat(Zstd.decompress(delta, DEFAULTS.withDictionary(raw))).isEqualTo(changed);
    }
  }
}
