package io.lzfa;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.IntSupplier;

/** What a reader gave, and its refusal or null. */
public record Outcome(byte[] content, IOException refusal) {
  /** Reads to the end or the refusal, but no more than {@code most} bytes. */
  public static Outcome read(InputStream in, int most) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    byte[] piece = new byte[4096];
    try (in) {
      for (int count = 0; count >= 0 && content.size() < most; ) {
        count = in.read(piece, 0, Math.min(piece.length, most - content.size()));
        content.write(piece, 0, Math.max(count, 0));
      }
      return new Outcome(content.toByteArray(), null);
    } catch (IOException e) {
      return new Outcome(content.toByteArray(), e);
    }
  }

  public static Outcome read(InputStream in) {
    return read(in, Integer.MAX_VALUE);
  }

  /** Pushes input, and gives room, in pieces of these sizes. An open frame counts as truncated. */
  public static Outcome push(PushDecoder decoder, byte[] compressed, IntSupplier sizes) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    ByteBuffer in = ByteBuffer.wrap(compressed);
    IOException refusal = null;
    for (boolean full = true; refusal == null && (full || in.position() < compressed.length); ) {
      in.limit(Math.min(compressed.length, in.position() + sizes.getAsInt()));
      ByteBuffer room = ByteBuffer.allocate(sizes.getAsInt());
      try {
        full = !decoder.decode(in, room) && !room.hasRemaining();
      } catch (LzfaException e) {
        refusal = e;
      }
      content.write(room.array(), 0, room.position());
    }
    if (refusal == null && (decoder.isInsideFrame() || compressed.length == 0)) {
      refusal = new TruncatedException("the frame is open");
    }
    return new Outcome(content.toByteArray(), refusal);
  }
}
