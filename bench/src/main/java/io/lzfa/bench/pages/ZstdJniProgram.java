package io.lzfa.bench.pages;

import com.github.luben.zstd.RecyclingBufferPool;
import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import com.github.luben.zstd.ZstdOutputStreamNoFinalizer;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** zstd-jni's API, with its defaults but for the level. A dictionary is prepared once. */
public final class ZstdJniProgram implements Program {
  @Override
  public PageCodec open(Way way, int level, byte[] dictionary) {
    return way == Way.STREAM
        ? new Streams(
            out -> new ZstdOutputStreamNoFinalizer(out, RecyclingBufferPool.INSTANCE, level),
            in -> new ZstdInputStreamNoFinalizer(in, RecyclingBufferPool.INSTANCE))
        : new Contexts(level, dictionary);
  }

  private static final class Contexts implements PageCodec {
    private final ZstdCompressCtx writer = new ZstdCompressCtx();
    private final ZstdDecompressCtx reader = new ZstdDecompressCtx();
    private @Nullable ZstdDictCompress writersDictionary;
    private @Nullable ZstdDictDecompress readersDictionary;

    Contexts(int level, byte[] dictionary) {
      writer.setLevel(level);
      if (dictionary.length > 0) {
        writersDictionary = new ZstdDictCompress(dictionary, level);
        readersDictionary = new ZstdDictDecompress(dictionary);
        writer.loadDict(writersDictionary);
        reader.loadDict(readersDictionary);
      }
    }

    @Override
    public int write(ByteBuffer page, ByteBuffer room) {
      return page.isDirect()
          ? writer.compressDirectByteBuffer(room, 0, room.capacity(), page, 0, page.capacity())
          : writer.compressByteArray(
              room.array(),
              room.arrayOffset(),
              room.capacity(),
              page.array(),
              page.arrayOffset(),
              page.capacity());
    }

    @Override
    public int read(ByteBuffer frame, ByteBuffer room) {
      return frame.isDirect()
          ? reader.decompressDirectByteBuffer(room, 0, room.capacity(), frame, 0, frame.capacity())
          : reader.decompressByteArray(
              room.array(),
              room.arrayOffset(),
              room.capacity(),
              frame.array(),
              frame.arrayOffset(),
              frame.capacity());
    }

    @Override
    public void close() {
      writer.close();
      reader.close();
      if (writersDictionary != null && readersDictionary != null) {
        writersDictionary.close();
        readersDictionary.close();
      }
    }
  }
}
