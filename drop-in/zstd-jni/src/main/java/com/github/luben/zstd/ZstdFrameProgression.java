package com.github.luben.zstd;

/** How far the writing of a frame has come. */
public class ZstdFrameProgression {
  private final long ingested;
  private final long consumed;
  private final long produced;
  private final long flushed;
  private final int currentJobId;
  private final int activeWorkers;

  /** Holds the counts that the getters describe. */
  public ZstdFrameProgression(
      long ingested,
      long consumed,
      long produced,
      long flushed,
      int currentJobId,
      int activeWorkers) {
    this.ingested = ingested;
    this.consumed = consumed;
    this.produced = produced;
    this.flushed = flushed;
    this.currentJobId = currentJobId;
    this.activeWorkers = activeWorkers;
  }

  /** {@return the bytes of content that were taken} */
  public long getIngested() {
    return ingested;
  }

  /** {@return the bytes of content that had been taken when output last came} */
  public long getConsumed() {
    return consumed;
  }

  /** {@return the compressed bytes that were made} */
  public long getProduced() {
    return produced;
  }

  /** {@return the compressed bytes that were given out} */
  public long getFlushed() {
    return flushed;
  }

  /** {@return the number of the workers' latest job, which a context gives as 0} */
  public int getCurrentJobID() {
    return currentJobId;
  }

  /** {@return how many workers are busy, which a context gives as 0} */
  public int getNbActiveWorkers() {
    return activeWorkers;
  }
}
