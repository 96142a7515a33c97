package io.lzfa.zstd;

import io.lzfa.format.ChunkWriter;
import io.lzfa.format.Container;
import io.lzfa.format.Format;
import io.lzfa.searching.SharedDictionary;
import io.lzfa.stream.CompressingStream;
import io.lzfa.threads.Threading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes with flushes, and in chunks so small that a short content has several. */
final class Writing {
  private Writing() {}

  static byte[] frame(byte[] content, ZstdOptions options, int chunkSize, int flushEvery)
      throws IOException {
    ByteArrayOutputStream frame = new ByteArrayOutputStream();
    Format format = new SmallChunks(options.format(), chunkSize);
    try (OutputStream out =
        new CompressingStream(frame, format, Threading.NONE.withThreads(options.threads()))) {
      for (int at = 0; at < content.length; at += flushEvery) {
        out.write(content, at, Math.min(flushEvery, content.length - at));
        if (content.length - at >= flushEvery) {
          out.flush();
        }
      }
    }
    return frame.toByteArray();
  }

  private record SmallChunks(Format usual, int chunkSize) implements Format {
    @Override
    public int history() {
      return usual.history();
    }

    @Override
    public SharedDictionary dictionary() {
      return usual.dictionary();
    }

    @Override
    public int heldBack() {
      return usual.heldBack();
    }

    @Override
    public long maxLength(long contentLength) {
      return usual.maxLength(contentLength);
    }

    @Override
    public ChunkWriter newChunkWriter() {
      return usual.newChunkWriter();
    }

    @Override
    public Container newContainer(OutputStream out) {
      return usual.newContainer(out);
    }
  }
}
