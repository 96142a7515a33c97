package io.lzfa.format.zstd.read;

import io.lzfa.LzfaException;
import io.lzfa.concurrent.Workers;
import io.lzfa.read.BlockSource;
import io.lzfa.read.DecoderSource;
import io.lzfa.read.Slice;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Decodes several frames at once. The caller reads ahead and finds the frames by their block
 * headers, so no seek table is needed or trusted, and workers decode whole frames into arrays. The
 * caller is one of them whenever it would wait, which spares a thread, and the way of that content
 * from core to core.
 *
 * <p>All else is left to one plain decoder, which therefore gives the same content and the same
 * errors as without threads: frames that failed on a worker, and the rest of the input from the
 * first frame on that is too large, cut or no frame at all.
 */
public final class ParallelReader implements BlockSource {
  /** Frames are joined into a job until it has so much content or input. */
  private static final int JOB_SIZE = 1 << 19;

  /**
   * Until all readers have restored so much, each runs one job at a time. Code that the JIT is
   * still profiling has shared counters, and two threads in it are slower than one.
   */
  private static final int WARM_UP = 16 << 20;

  private static final AtomicLong RESTORED = new AtomicLong();

  /** A job's room is only a bound. Its content is seldom more than so many times its input. */
  private static final long LIKELY_RATIO = 16;

  private static final int MAX_FRAME = 64 << 20;
  private static final long CLOSE_MILLIS = 10_000;
  private static final byte[] NOTHING = {};

  private final ReadSettings settings;
  private final FrameDecoder plain;
  private final Workers workers;
  private final int maxJobs;

  /** Jobs are added while those under way hold less than this. It is a quarter of all memory. */
  private final long budget;

  private final FrameCollector frames;
  private final Queue<Job> jobs = new ArrayDeque<>();
  private final Deque<Job> spareJobs = new ArrayDeque<>();
  private volatile @Nullable Job taken;
  private volatile boolean isClosed;
  private long held;

  /** What the plain decoder is working through. */
  private @Nullable DecoderSource detour;

  private boolean isLastDetour;

  public ParallelReader(InputStream in, ReadSettings settings, int threads) {
    this.settings = settings;
    plain = FrameDecoder.forStream(settings);
    workers = new Workers("lzfa-decoder", threads - 1);
    maxJobs = 2 * threads + 1;
    budget = settings.limits().spareMemory() / 4;
    frames = new FrameCollector(in, (int) Math.min(budget / 2, MAX_FRAME));
  }

  @Override
  public @Nullable Slice next() throws IOException {
    while (true) {
      Slice block = detour == null ? null : detour.next();
      if (block != null || isLastDetour) {
        return block;
      }
      detour = null;
      readAhead();
      Job job = jobs.poll();
      taken = job;
      if (job == null) {
        spareJobs.clear();
        detour = frames.rest(plain);
        isLastDetour = true;
      } else if (workUntilDone(job) < 0
          || job.length > settings.limits().output() - plain.contentLength()) {
        detour = new DecoderSource(plain, job.input, 0, job.inputLength);
      } else {
        plain.passOver(job.inputLength, job.length);
        RESTORED.addAndGet(job.length);
        if (job.length > 0) {
          return new Slice(job.content, 0, job.length);
        }
      }
    }
  }

  private int workUntilDone(Job job) throws IOException {
    job.run();
    for (Job later : jobs) {
      if (job.isDone()) {
        break;
      }
      later.run();
    }
    return job.await();
  }

  private void readAhead() throws IOException {
    Job done = taken;
    if (done != null) {
      held -= done.memory();
      spareJobs.push(done);
    }
    int wanted = RESTORED.get() < WARM_UP ? 1 : maxJobs;
    while (!frames.hasStopped() && jobs.size() < wanted && held < budget) {
      Job job = spareJobs.isEmpty() ? new Job() : spareJobs.pop();
      int most = frames.collect(job.input, JOB_SIZE);
      job.prepare(frames.bytes(), frames.length(), most);
      if (job.inputLength > 0) {
        held += job.memory();
        jobs.add(job);
        offer(job);
      }
    }
    if (held >= budget) {
      spareJobs.clear();
    }
  }

  private void offer(Job job) throws IOException {
    try {
      workers.execute(job);
    } catch (RejectedExecutionException e) {
      throw new IOException("the stream is closed", e);
    }
  }

  @Override
  public void close() {
    isClosed = true;
    workers.close(CLOSE_MILLIS);
    // Another thread may be waiting for a job that will never run.
    Job awaited = taken;
    if (awaited != null) {
      awaited.finish(-1);
    }
  }

  /** Whole frames on their way through a worker. */
  private final class Job implements Runnable {
    private byte[] input = NOTHING;
    private int inputLength;
    private byte[] content = NOTHING;
    private int room;

    /** The length that the content's array has, once a worker has made it. */
    private int capacity;

    // Guarded by this. The length is negative after a failure.
    private boolean isWaiting;
    private boolean isDone;
    private int length;

    synchronized void prepare(byte[] batch, int batchLength, int most) {
      input = batch;
      inputLength = batchLength;
      room = most;
      capacity = Math.max(capacity, most);
      isWaiting = inputLength > 0;
      isDone = false;
    }

    private synchronized boolean claim() {
      boolean claimed = isWaiting && !isClosed;
      isWaiting = false;
      return claimed;
    }

    synchronized boolean isDone() {
      return isDone;
    }

    long memory() {
      return (long) input.length + capacity;
    }

    /** Does nothing if another thread came first. */
    @Override
    public void run() {
      if (!claim()) {
        return;
      }
      int decoded = -1;
      try {
        takeContent();
        FrameDecoder decoder = FrameDecoder.obtain();
        decoded = decoder.restore(settings, input, 0, inputLength, content, 0, room);
        decoder.handOn();
      } catch (LzfaException | OutOfMemoryError e) {
        // The plain decoder needs less memory, and tells of damage in its place.
        decoded = -1;
      } finally {
        finish(decoded);
      }
    }

    /**
     * A used array may lie in another core's cache. One fill brings it here sooner than the misses
     * of the decoder's loop do.
     */
    private void takeContent() {
      if (content.length < room) {
        content = new byte[room];
      } else {
        Arrays.fill(content, 0, (int) Math.min(room, LIKELY_RATIO * inputLength), (byte) 0);
      }
    }

    private synchronized void finish(int decoded) {
      length = decoded;
      isDone = true;
      notifyAll();
    }

    synchronized int await() throws IOException {
      while (!isDone && !isClosed) {
        Workers.await(this);
      }
      if (isClosed) {
        throw new IOException("the stream is closed");
      }
      return length;
    }
  }
}
