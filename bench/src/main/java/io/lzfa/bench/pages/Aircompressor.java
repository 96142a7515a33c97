package io.lzfa.bench.pages;

import io.airlift.compress.Compressor;
import io.airlift.compress.Decompressor;
import io.airlift.compress.snappy.SnappyCompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdCompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.airlift.compress.zstd.ZstdInputStream;
import io.airlift.compress.zstd.ZstdOutputStream;
import java.nio.ByteBuffer;

/** The other codec in Java. It has one level for each format, and no dictionaries. */
public record Aircompressor(Compressor writer, Decompressor reader) implements PageCodec {
  public static PageCodec zstd(Program.Way way) {
    return way == Program.Way.STREAM
        ? new Streams(ZstdOutputStream::new, ZstdInputStream::new)
        : new Aircompressor(new ZstdCompressor(), new ZstdDecompressor());
  }

  public static PageCodec snappyBlocks() {
    return new Aircompressor(new SnappyCompressor(), new SnappyDecompressor());
  }

  @Override
  public int write(ByteBuffer page, ByteBuffer room) {
    ByteBuffer out = room.duplicate().clear();
    writer.compress(page.duplicate(), out);
    return out.position();
  }

  @Override
  public int read(ByteBuffer frame, ByteBuffer room) {
    ByteBuffer out = room.duplicate().clear();
    reader.decompress(frame.duplicate(), out);
    return out.position();
  }
}
