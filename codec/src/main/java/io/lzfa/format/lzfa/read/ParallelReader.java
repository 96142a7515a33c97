package io.lzfa.format.lzfa.read;

import io.lzfa.LzfaException;
import io.lzfa.concurrent.Workers;
import io.lzfa.format.lzfa.spec.BlockHeader;
import io.lzfa.format.lzfa.spec.StreamParameters;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decodes several chunks at once. One thread reads payloads into a ring, and gives each chunk a
 * decoder and a lane to run on. The caller takes the blocks in order, straight from the decoder's
 * history, and so frees it for a later chunk. As the caller never reads, a source that stalls holds
 * back nothing that has already arrived.
 *
 * <p>No thread waits for the caller. Reading ahead ends when it has no room, and the caller starts
 * it again, so nothing but the caller keeps all this alive.
 */
final class ParallelReader {
  /** A block claims at least this much of the ring, which bounds the number of jobs. */
  private static final int MIN_CLAIM = 4096;

  /** The ring must be able to read past chunks that have shrunk to a quarter. */
  private static final int CHUNKS_PER_PAYLOAD = 4;

  /** Producing so much content takes about as long as decoding a byte of payload. */
  private static final int CONTENT_PER_PAYLOAD_BYTE = 32;

  /** A lane stops within a block. */
  private static final long LANE_CLOSE_MILLIS = 10_000;

  /** The reader may be stuck in a source that ignores interrupts. */
  private static final long READER_CLOSE_MILLIS = 100;

  private final BlockCursor cursor;
  private final int window;
  private final int chunkLimit;
  private final SlabRing ring;
  private final List<Lane> lanes = new ArrayList<>();
  private final Workers reader = new Workers("lzfa-reader", 1);

  /** The chunk whose content the caller has. */
  private Chunk current;

  /** The chunk that is being read ahead. */
  private Chunk incoming;

  // Guarded by this.
  private final Deque<ChunkReader> freeDecoders = new ArrayDeque<>();
  private final Queue<Job> jobs = new ArrayDeque<>();
  private boolean readerPaused;
  private boolean readerDone;
  private @Nullable Throwable readerFailure;

  private ParallelReader(BlockCursor cursor, ChunkReader decoder, int threads, int slabs) {
    this.cursor = cursor;
    window = decoder.window();
    chunkLimit = cursor.stream().chunkLimit();
    ring = new SlabRing(slabs);
    for (int i = 0; i < threads; i++) {
      lanes.add(new Lane());
    }
    decoder.keep(chunkLimit);
    current = new Chunk(decoder, lanes.get(0));
    incoming = current;
  }

  /**
   * Takes over the cursor and {@code decoder} after a block, with as many lanes as memory allows;
   * null if that is only one.
   */
  static @Nullable ParallelReader start(
      BlockCursor cursor, ChunkReader decoder, ReadSettings settings) {
    int chunkLimit = cursor.stream().chunkLimit();
    int dictionary = settings.dictionary().length();
    long each = BlockReader.memory(decoder.window(), dictionary, chunkLimit) + dictionary;
    // A decoder more than there are threads lets a thread go on whose chunk has yet to be taken.
    long affordable = Math.min(settings.threads() + 1L, settings.limits().spareMemory() / each);
    for (int decoders = (int) affordable; decoders > 1; decoders--) {
      long content = (long) decoders * chunkLimit;
      long room =
          Math.min(settings.limits().spareMemory() - decoders * each, content + SlabRing.MIN_BYTES);
      if (room >= Math.max(SlabRing.MIN_BYTES, content / CHUNKS_PER_PAYLOAD)) {
        int threads = Math.min(settings.threads(), decoders);
        ParallelReader parallel =
            new ParallelReader(cursor, decoder, threads, (int) (room / SlabRing.SLAB));
        for (int i = 1; i < decoders; i++) {
          parallel.freeDecoders.add(new ChunkReader(settings.dictionary()));
        }
        parallel.reader.execute(parallel::readAhead);
        return parallel;
      }
    }
    return null;
  }

  /**
   * The next block's content, valid until the next call. Null hands the cursor back, at the end of
   * the input or before a stream that needs more memory than was planned.
   */
  @Nullable Slice next() throws IOException {
    Job job = nextJob();
    if (job == null) {
      return null;
    }
    ring.releaseBefore(job.payload);
    if (job.chunk != current) {
      free(current.decoder);
      current = job.chunk;
    }
    resumeIfRoom();
    return job.awaitContent();
  }

  void close() {
    endReading(new IOException("the stream is closed"));
    reader.close(READER_CLOSE_MILLIS);
    for (Lane lane : lanes) {
      lane.worker.close(LANE_CLOSE_MILLIS);
    }
  }

  private synchronized @Nullable Job nextJob() throws IOException {
    while (jobs.isEmpty() && !readerDone) {
      Workers.await(this);
    }
    if (jobs.isEmpty() && readerFailure != null) {
      throw Workers.rethrown(readerFailure);
    }
    return jobs.poll();
  }

  private synchronized void free(ChunkReader decoder) {
    freeDecoders.push(decoder);
  }

  private synchronized ChunkReader takeFreeDecoder() {
    return freeDecoders.pop();
  }

  /** Whether the cursor's block can be read, with a copy of its content should it need one. */
  private synchronized boolean hasRoom() {
    BlockHeader block = cursor.frames().block();
    return (!cursor.startsChunk() || !freeDecoders.isEmpty())
        && ring.hasRoom(Math.max(block.payloadLength(), MIN_CLAIM) + block.contentLength());
  }

  private synchronized boolean pauseIfFull() {
    if (!hasRoom()) {
      cursor.stepBack();
      readerPaused = true;
    }
    return readerPaused;
  }

  private synchronized void resumeIfRoom() {
    if (readerPaused && !readerDone && hasRoom()) {
      readerPaused = false;
      reader.execute(this::readAhead);
    }
  }

  private void readAhead() {
    try {
      while (!Thread.currentThread().isInterrupted() && cursor.advance()) {
        if (cursor.stream().window() > window || cursor.stream().chunkLimit() > chunkLimit) {
          cursor.stepBack();
          break;
        }
        if (pauseIfFull()) {
          return;
        }
        if (cursor.startsChunk()) {
          incoming = new Chunk(takeFreeDecoder(), leastBusyLane());
        }
        readBlock(incoming);
      }
      endReading(null);
    } catch (Throwable e) {
      endReading(e);
    }
  }

  private synchronized void endReading(@Nullable Throwable failure) {
    if (!readerDone) {
      readerFailure = failure;
      readerDone = true;
      notifyAll();
    }
  }

  private Lane leastBusyLane() {
    return Collections.min(lanes, Comparator.comparingLong(lane -> lane.backlog.get()));
  }

  private void readBlock(Chunk chunk) throws IOException {
    FrameReader frames = cursor.frames();
    BlockHeader block = frames.block().copy();
    Slice payload = ring.claim(Math.max(block.payloadLength(), MIN_CLAIM));
    frames.readPayload(payload.array(), payload.offset());
    boolean fleeting = BlockReader.isFiltered(payload.array()[payload.offset()]);
    Slice copy = fleeting ? ring.claim(block.contentLength()) : null;
    StreamParameters opens = cursor.startsChunk() ? cursor.stream() : null;
    Job job = new Job(chunk, opens, block, frames.recordStart(), payload, copy);
    chunk.lane.backlog.addAndGet(job.work());
    chunk.lane.worker.execute(job);
    synchronized (this) {
      jobs.add(job);
      notifyAll();
    }
  }

  /** A thread, and how much work waits for it. */
  private static final class Lane {
    final Workers worker = new Workers("lzfa-decoder", 1);
    final AtomicLong backlog = new AtomicLong();
  }

  /** What the blocks of a chunk share. Only its lane sees the failure, which ends the chunk. */
  private static final class Chunk {
    final ChunkReader decoder;
    final Lane lane;
    @Nullable Throwable failure;

    Chunk(ChunkReader decoder, Lane lane) {
      this.decoder = decoder;
      this.lane = lane;
    }
  }

  /** One block on its way through a lane. */
  private static final class Job implements Runnable {
    private final Chunk chunk;
    private final @Nullable StreamParameters opens;
    private final BlockHeader block;
    private final long offset;
    private final Slice payload;

    /** Room for content that the decoder does not keep. */
    private final @Nullable Slice copy;

    // Guarded by this; one is set when the job is done.
    private @Nullable Slice content;
    private @Nullable Throwable failure;

    Job(
        Chunk chunk,
        @Nullable StreamParameters opens,
        BlockHeader block,
        long offset,
        Slice payload,
        @Nullable Slice copy) {
      this.chunk = chunk;
      this.opens = opens;
      this.block = block;
      this.offset = offset;
      this.payload = payload;
      this.copy = copy;
    }

    int work() {
      return block.payloadLength() + block.contentLength() / CONTENT_PER_PAYLOAD_BYTE;
    }

    synchronized Slice awaitContent() throws IOException {
      while (content == null) {
        if (failure != null) {
          throw Workers.rethrown(failure);
        }
        Workers.await(this);
      }
      return content;
    }

    @Override
    public void run() {
      Slice decoded = null;
      try {
        decoded = chunk.failure == null ? decode(chunk.decoder) : null;
      } catch (Throwable e) {
        chunk.failure = e;
      }
      chunk.lane.backlog.addAndGet(-work());
      synchronized (this) {
        content = decoded;
        failure = chunk.failure;
        notifyAll();
      }
    }

    private Slice decode(ChunkReader decoder) throws LzfaException {
      if (opens != null) {
        decoder.startChunk(opens);
        decoder.keep(opens.chunkLimit());
      }
      payload.first(block.payloadLength()).copyTo(decoder.payloadBuffer(block), 0);
      Slice decoded = decoder.decode(block, offset);
      if (copy == null) {
        return decoded;
      }
      decoded.copyTo(copy.array(), copy.offset());
      return copy;
    }
  }
}
