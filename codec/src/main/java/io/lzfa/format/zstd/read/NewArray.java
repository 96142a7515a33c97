package io.lzfa.format.zstd.read;

import io.lzfa.CorruptDataException;
import io.lzfa.CorruptDataException.Kind;
import io.lzfa.LzfaException;
import io.lzfa.format.zstd.read.FrameDecoder.Use;
import io.lzfa.format.zstd.spec.FrameHeader;
import io.lzfa.read.DecoderSource;
import io.lzfa.read.WholeContent;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Restores frames into a new array. Its length is what the frames state, if that is modest and
 * plausible. Otherwise little content is gathered as it comes, and much is counted first, which
 * takes a third of the time of decoding and no memory.
 */
public final class NewArray {
  /** A stated size is believed up to this many times the input. */
  private static final int BELIEVED_RATIO = 64;

  /** And up to this part of the heap. */
  private static final int HEAP_SHARE = 8;

  private static final int LITTLE = 2 << 20;

  private final byte[] compressed;
  private final ReadSettings settings;

  /** By the headers, the content is no longer than this. */
  private long most;

  /** Whether the headers are sound and all state their sizes. */
  private boolean isStated = true;

  private NewArray(byte[] compressed, ReadSettings settings) {
    this.compressed = compressed;
    this.settings = settings.withLimits(settings.limits().forArray());
  }

  public static byte[] restore(byte[] compressed, ReadSettings settings) throws IOException {
    return new NewArray(compressed, settings).restore();
  }

  private byte[] restore() throws IOException {
    survey();
    boolean believed = isStated && most <= believedLength();
    if (!believed && most <= LITTLE) {
      return WholeContent.toArray(
          new DecoderSource(FrameDecoder.forStream(settings), compressed, 0, compressed.length));
    }
    FrameDecoder decoder = FrameDecoder.obtain();
    try {
      byte[] content = new byte[(int) (believed ? most : count(decoder))];
      decoder.restore(settings, compressed, 0, compressed.length, content, 0, content.length);
      return content;
    } finally {
      decoder.handOn();
    }
  }

  private long believedLength() {
    long heap = Math.min(settings.limits().memory(), Runtime.getRuntime().maxMemory() / HEAP_SHARE);
    long plausible = Math.min(heap, (long) BELIEVED_RATIO * compressed.length);
    return Math.min(plausible, settings.limits().output());
  }

  private void survey() {
    var frames = FrameScanner.of(ByteBuffer.wrap(compressed), settings.magicless());
    try {
      do {
        long stated = frames.readHeader().contentSize();
        frames.skipRest();
        boolean possible = stated != FrameHeader.UNKNOWN && stated <= frames.mostContent();
        isStated &= possible;
        most += possible ? stated : frames.mostContent();
      } while (frames.position() < compressed.length
          && (settings.concatenated() || frames.isSkippable()));
    } catch (LzfaException e) {
      // The decoder will find this or an earlier fault, unless it is padding that it may accept.
      isStated = false;
      most += frames.mostContent();
    }
  }

  private long count(FrameDecoder decoder) throws LzfaException {
    try {
      decoder.start(settings.withPaddingListener(null), Use.COUNT);
      decoder.run(compressed, 0, compressed.length);
    } catch (CorruptDataException e) {
      // This kind promises that the content before it holds, which only decoding can show.
      if (e.kind() != Kind.TRAILING_BYTES) {
        throw e;
      }
    }
    return decoder.contentLength();
  }
}
