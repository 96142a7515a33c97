package io.lzfa.cli.coder;

import io.lzfa.cli.coder.JobBudget.Share;
import io.lzfa.cli.format.FormatReaders;

/** What the coders that read compressed files share: how they divide the memory limit. */
abstract class ReadingCoder implements Coder {
  /** Enough for a thread to read most files. One that needs more waits for the whole limit. */
  private static final long USUAL_MEMORY = 64 << 20;

  private final FormatReaders readers;

  ReadingCoder(FormatReaders readers) {
    this.readers = readers;
  }

  @Override
  public final Share shareOf(Share whole, int threads) {
    long limit = readers.lzfaOptions().memoryLimit();
    if (threads < whole.threads()) {
      long part = Math.max(whole.memory() / whole.threads() * threads, USUAL_MEMORY);
      return new Share(threads, Math.min(part, limit));
    }
    // The library fits its threads to the limit, but does not know that the heap is smaller.
    long fitting = whole.memory() < limit ? whole.memory() / (2 * USUAL_MEMORY) : threads;
    return new Share((int) Math.max(1, Math.min(threads, fitting)), limit);
  }

  final FormatReaders readersFor(Transfer transfer) {
    return readers.within(transfer.share().threads(), transfer.share().memory());
  }
}
