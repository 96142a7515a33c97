package io.lzfa.format.lzfa.read;

import io.lzfa.read.BlockSource;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Gives the verified content of a source block by block, decoded here or on workers. */
public final class StreamReader implements BlockSource {
  /** Threads start only after this much, so that a small input does not pay for them. */
  private static final int PARALLEL_AFTER = 1 << 16;

  private final BlockCursor cursor;
  private final ReadSettings settings;
  private final ChunkReader decoder;
  private @Nullable ParallelReader parallel;
  private long decodedHere;

  private StreamReader(FrameReader frames, ReadSettings settings) {
    this.cursor = new BlockCursor(frames, settings);
    this.settings = settings;
    this.decoder = new ChunkReader(settings.dictionary());
  }

  /** Decodes from the start of a stream. Reads nothing yet. */
  public static StreamReader of(InputStream in, ReadSettings settings) {
    FrameInput input = new FrameInput(in, 0, settings.concatenated());
    return new StreamReader(FrameReader.atStream(input, settings.concatenated()), settings);
  }

  /** The same for a range of an array. */
  public static StreamReader of(byte[] bytes, int from, int to, ReadSettings settings) {
    FrameInput input = new FrameInput(bytes, from, to);
    return new StreamReader(FrameReader.atStream(input, settings.concatenated()), settings);
  }

  /**
   * Decodes from the first chunk that starts in {@code [start, end)} to the end of the file; null
   * if there is no such chunk.
   *
   * @param in the file from {@code start} on
   */
  public static @Nullable StreamReader ofSplit(
      InputStream in, long start, long end, ReadSettings settings) throws IOException {
    FrameInput input = new FrameInput(in, start, true);
    if (start == 0 && end > 0) {
      // No search here: it would pass over a damaged first chunk, which nobody else reads.
      return new StreamReader(FrameReader.atStream(input, true), settings);
    }
    return input.skipToMarker(end) ? new StreamReader(FrameReader.atChunk(input), settings) : null;
  }

  @Override
  public @Nullable Slice next() throws IOException {
    // Each lane copies the dictionary, which the output so far must pay for.
    if (decodedHere >= Math.max(PARALLEL_AFTER, settings.dictionary().length())) {
      decodedHere = 0;
      parallel = settings.threads() > 1 ? ParallelReader.start(cursor, decoder, settings) : null;
    }
    if (parallel != null) {
      Slice content = parallel.next();
      if (content != null) {
        return content;
      }
      close();
    }
    if (!cursor.advance()) {
      settings.reportPadding(cursor.frames().padding());
      // Only here is it sure that no thread is still decoding, whoever closes the stream.
      decoder.handOn();
      return null;
    }
    if (cursor.startsChunk()) {
      decoder.startChunk(cursor.stream());
    }
    decodedHere += cursor.frames().block().contentLength();
    return decoder.decode(cursor.frames());
  }

  /** The offset of the chunk that the last block came from. Only for one thread. */
  public long chunkStart() {
    return cursor.frames().chunkStart();
  }

  /** Stops the workers. */
  @Override
  public void close() {
    if (parallel != null) {
      parallel.close();
      parallel = null;
    }
  }
}
