package io.lzfa.zstd;

import io.lzfa.BufferTooSmallException;
import io.lzfa.Decompressor;
import io.lzfa.LzfaException;
import io.lzfa.PushDecoder;
import io.lzfa.TruncatedException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Our ways to read, which keep their windows and take their input differently. */
enum Reading {
  ARRAY,
  STREAM,
  RANGE,
  PUSH;

  byte[] read(byte[] compressed, ZstdReadOptions options) throws IOException {
    return switch (this) {
      case ARRAY -> Zstd.decompress(compressed, options);
      case RANGE -> intoRange(compressed, Zstd.decompressor(options));
      case PUSH -> pushed(compressed, Zstd.decoder(options));
      case STREAM -> {
        try (InputStream in = new ZstdInputStream(new ByteArrayInputStream(compressed), options)) {
          yield in.readAllBytes();
        }
      }
    };
  }

  byte[] read(byte[] compressed) throws IOException {
    return read(compressed, ZstdReadOptions.defaults());
  }

  private static byte[] intoRange(byte[] compressed, Decompressor decompressor)
      throws LzfaException {
    for (int room = 4 * compressed.length + 1; ; room *= 4) {
      byte[] out = new byte[1 + room];
      try {
        int length = decompressor.decompress(compressed, 0, compressed.length, out, 1, room);
        return Arrays.copyOfRange(out, 1, 1 + length);
      } catch (BufferTooSmallException e) {
        if (room > 1 << 28) {
          throw e;
        }
      }
    }
  }

  private static byte[] pushed(byte[] compressed, PushDecoder decoder) throws LzfaException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    ByteBuffer in = ByteBuffer.wrap(compressed).limit(0);
    ByteBuffer room = ByteBuffer.allocate(1000);
    try {
      boolean ended;
      do {
        in.limit(Math.min(compressed.length, in.position() + 777));
        ended = decoder.decode(in, room.clear());
        content.write(room.array(), 0, room.position());
      } while (ended || !room.hasRemaining() || in.position() < compressed.length);
      if (decoder.isInsideFrame() || compressed.length == 0) {
        throw new TruncatedException("truncated");
      }
      return content.toByteArray();
    } finally {
      decoder.reset();
    }
  }
}
