package io.lzfa.format.zstd.read;

import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.format.zstd.read.FrameDecoder.Use;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A push decoder that is cheap to make: it borrows its tables and its window when input comes, and
 * gives them back when it is reset. A large window is of no use to others, and stays.
 */
public final class BorrowingDecoder implements PushDecoder {
  private final ReadSettings settings;
  private @Nullable FrameDecoder borrowed;

  public BorrowingDecoder(ReadSettings settings) {
    // Only the end of the input tells padding from damage, and this decoder never learns of it.
    this.settings = settings.withPaddingListener(null);
  }

  @Override
  public boolean decode(ByteBuffer compressed, ByteBuffer out) throws LzfaException {
    if (borrowed == null) {
      borrowed = FrameDecoder.obtain().start(settings, Use.PUSH);
    }
    return borrowed.decode(compressed, out);
  }

  @Override
  public boolean isInsideFrame() {
    return borrowed != null && borrowed.isInsideFrame();
  }

  @Override
  public void reset() {
    if (borrowed != null && borrowed.isSmall()) {
      borrowed.handOn();
      borrowed = null;
    } else if (borrowed != null) {
      borrowed.reset();
    }
  }
}
