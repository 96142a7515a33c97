package io.lzfa.searching;

import static java.util.Objects.requireNonNull;

import io.lzfa.concurrent.Workers;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Has a helper search the stretches that follow the parser's. It may get several ahead, so that it
 * does not stand still while a block is written. Searches run in order and one at a time, and one
 * that no helper has started runs on the thread that needs it.
 */
final class StretchQueue {
  /** What all lists may hold together: two of the longest, or about five of ordinary text. */
  static final int MEMORY = 6 << 20;

  private final BiConsumer<Stretch, StretchMatches> search;

  // Guarded by this.
  private final Deque<StretchMatches> ready = new ArrayDeque<>();
  private final Deque<StretchMatches> free = new ArrayDeque<>();
  private @Nullable StretchMatches lent;

  /** The parser's stretch, which says how far a helper may go; null if it has none. */
  private @Nullable Stretch current;

  private int searchedTo;
  private boolean searching;
  private boolean helperCalled;
  private @Nullable Throwable failure;

  StretchQueue(BiConsumer<Stretch, StretchMatches> search) {
    this.search = search;
  }

  /** Starts a chunk. The last one's helper may have been stopped before it ran its task. */
  synchronized void reset() {
    helperCalled = false;
  }

  /** What was found in the chunk's next stretch. It lasts until the next call. */
  StretchMatches take(Stretch stretch) throws IOException {
    StretchMatches own = claim(stretch);
    if (own != null) {
      search(stretch, own);
    }
    return lend();
  }

  /** The list to search a stretch into, or null if a helper has that in hand. */
  private synchronized @Nullable StretchMatches claim(Stretch stretch) {
    if (lent != null) {
      free.push(lent);
      lent = null;
    }
    current = stretch.helper() == null ? null : stretch.startingAt(stretch.from());
    if (searching || !ready.isEmpty() || failure != null) {
      return null;
    }
    return startSearch(stretch);
  }

  private StretchMatches startSearch(Stretch stretch) {
    StretchMatches list = free.isEmpty() ? new StretchMatches() : free.pop();
    // It may grow to the longest, so spare ones may have to go.
    while (!free.isEmpty() && !leavesRoom(memory(free))) {
      free.removeLast();
    }
    searching = true;
    searchedTo = stretch.to();
    return list;
  }

  /** Whether a list may grow beside those in use and so many more bytes. */
  private boolean leavesRoom(long more) {
    long inUse = memory(ready) + (lent == null ? 0 : lent.memory());
    return inUse + more + StretchMatches.MAX_MEMORY <= MEMORY;
  }

  private static long memory(Deque<StretchMatches> lists) {
    long bytes = 0;
    for (StretchMatches list : lists) {
      bytes += list.memory();
    }
    return bytes;
  }

  private void search(Stretch stretch, StretchMatches list) {
    search.accept(stretch, list);
    synchronized (this) {
      ready.add(list);
      searching = false;
      notifyAll();
      callHelper();
    }
  }

  private synchronized StretchMatches lend() throws IOException {
    while (ready.isEmpty()) {
      if (failure != null) {
        throw Workers.rethrown(failure);
      }
      Workers.await(this);
    }
    lent = ready.remove();
    callHelper();
    return lent;
  }

  private boolean maySearchAhead() {
    return current != null && !searching && searchedTo < current.aheadTo() && leavesRoom(0);
  }

  /** A task does one search, so that a chunk which waits for the same thread gets its turn. */
  private void callHelper() {
    Executor helper = current == null ? null : current.helper();
    if (helper != null && !helperCalled && maySearchAhead()) {
      try {
        helper.execute(this::searchAhead);
        helperCalled = true;
      } catch (RejectedExecutionException stopped) {
        // The parser's thread searches by itself, until it sees that the stream has ended.
      }
    }
  }

  private void searchAhead() {
    try {
      Stretch stretch;
      StretchMatches list;
      synchronized (this) {
        helperCalled = false;
        if (!maySearchAhead()) {
          return;
        }
        stretch = requireNonNull(current).startingAt(searchedTo);
        list = startSearch(stretch);
      }
      search(stretch, list);
    } catch (Throwable e) {
      fail(e);
    }
  }

  private synchronized void fail(Throwable cause) {
    failure = cause;
    notifyAll();
  }
}
