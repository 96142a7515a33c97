package io.lzfa.read;

import static org.assertj.core.api.Assertions.assertThatIOException;

import io.lzfa.format.deflate.read.GzipDecoder;
import io.lzfa.format.deflate.read.GzipSettings;
import io.lzfa.format.deflate.spec.Envelope;
import io.lzfa.gzip.Gzip;
import io.lzfa.gzip.GzipOptions;
import org.junit.jupiter.api.Test;

class DecoderSourceTest {
  @Test
  void aReadThatACloseOvertookLeavesThePooledDecoderAlone() {
    byte[] member = Gzip.compress(new byte[10], GzipOptions.level(1));
    GzipSettings settings = new GzipSettings(Envelope.GZIP, Limits.defaults("Gzip"), true, false);
    BlockSource source =
        new DecoderSource(GzipDecoder.forOneInput(settings), member, 0, member.length);
    source.close();
    assertThatIOException().isThrownBy(source::next).withMessageContaining("closed");
  }
}
