package io.lzfa.concurrent;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Working memory that calls and streams hand on to each other. It holds a few objects for any
 * thread, drops the oldest for a new one, and gives way when the heap runs short.
 */
public final class Spares<T> {
  /** About as many as can be in use at one time, and some more for other keys. */
  static final int CAPACITY = Math.min(128, 6 + 2 * Runtime.getRuntime().availableProcessors());

  private record Entry<T>(Object key, T spare) {}

  /** A key is held as softly as its spare, since it may hold a dictionary. */
  private final List<SoftReference<Entry<T>>> entries = new ArrayList<>();

  /** Removes the latest spare that was given under an equal key. */
  public synchronized @Nullable T take(Object key) {
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry<T> entry = entries.get(i).get();
      if (entry != null && entry.key.equals(key)) {
        entries.remove(i);
        return entry.spare;
      }
    }
    return null;
  }

  /** Takes an object that nobody else will touch again. */
  public synchronized void give(Object key, T spare) {
    if (entries.size() == CAPACITY) {
      entries.remove(0);
    }
    entries.add(new SoftReference<>(new Entry<>(key, spare)));
  }
}
