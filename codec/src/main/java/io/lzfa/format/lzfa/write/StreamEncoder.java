package io.lzfa.format.lzfa.write;

import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.Dictionary;
import io.lzfa.format.lzfa.spec.StreamParameters;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Cuts content into chunks and has them encoded, here or on workers, to the same bytes. */
public final class StreamEncoder implements BlockSink {
  /** Up to this much is held back, so that a short stream can ask its readers for less memory. */
  private static final int SHORT_STREAM = 16 << 20;

  private final EncoderSettings settings;
  private final Dictionary dictionary;
  private final FrameWriter frames;
  private final AtomicLong progress = new AtomicLong();
  private final @Nullable ParallelEncoder parallel;
  private @Nullable ChunkEncoder encoder;
  private int chunkLength;
  private long total;

  /** Starts a stream; {@code dictionary} is the one in {@code settings}. Writes nothing yet. */
  public StreamEncoder(
      OutputStream out, EncoderSettings settings, Dictionary dictionary, int threads) {
    this.settings = settings;
    this.dictionary = dictionary;
    this.frames = new FrameWriter(out, parameters(settings.chunkSize()));
    this.parallel = threads > 1 ? new ParallelEncoder(frames, settings, threads, progress) : null;
  }

  /** The most heap that a stream takes, beside its dictionary and its index. */
  public static long memory(EncoderSettings settings, int threads) {
    // The collector can share its room with output that waits.
    long waiting = threads > 1 ? settings.chunkSize() : 0;
    long room = Math.max(ChunkEncoder.collectorRoom(settings), waiting);
    return threads * (ChunkEncoder.memory(settings) + room) + BlockLimits.MAX_CONTENT;
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      ChunkEncoder chunk = openChunk();
      int step = Math.min(length - done, settings.chunkSize() - chunkLength);
      chunk.append(bytes, offset + done, step);
      done += step;
      chunkLength += step;
      total += step;
      if (chunkLength == settings.chunkSize()) {
        endChunk(chunk);
      } else if (parallel == null && total > heldBack()) {
        chunk.encode(this, false, null);
      }
    }
  }

  /** Writes blocks for all content so far. The chunk, and so the history, goes on. */
  public void flush() throws IOException {
    if (parallel != null) {
      parallel.drain();
    }
    if (encoder != null && chunkLength > 0) {
      encoder.encode(this, true, parallel == null ? null : parallel.helper());
    }
  }

  /** Writes the rest of the stream. */
  public void finish() throws IOException {
    if (total <= heldBack() && total < settings.chunkSize()) {
      frames.narrowTo(parameters((int) total));
    }
    if (encoder != null && parallel != null && !parallel.isIdle()) {
      endChunk(encoder);
    }
    flush();
    frames.finish();
  }

  /** Takes the blocks that are encoded on the calling thread. */
  @Override
  public void block(byte[] payload, int payloadLength, int contentLength, int contentCrc)
      throws IOException {
    progress.addAndGet(contentLength);
    frames.block(payload, payloadLength, contentLength, contentCrc);
  }

  /** The counter of the content that has been encoded, on any thread. */
  public AtomicLong progress() {
    return progress;
  }

  /** Stops the workers. Writes nothing. */
  public void close() {
    encoder = null;
    if (parallel != null) {
      parallel.close();
    }
  }

  /** Past the window, knowing the length would save a reader nothing. */
  private int heldBack() {
    return Math.min(SHORT_STREAM, settings.window());
  }

  private StreamParameters parameters(int chunkSize) {
    return StreamParameters.fitting(settings.window(), chunkSize, dictionary);
  }

  private ChunkEncoder openChunk() throws IOException {
    if (encoder == null) {
      encoder = parallel == null ? new ChunkEncoder(settings) : parallel.nextEncoder();
    }
    if (chunkLength == 0) {
      encoder.startChunk();
    }
    return encoder;
  }

  private void endChunk(ChunkEncoder chunk) throws IOException {
    if (parallel == null) {
      chunk.encode(this, true, null);
      frames.endChunk();
    } else {
      parallel.submit(chunk, chunkLength);
      encoder = null;
    }
    chunkLength = 0;
  }
}
