package io.lzfa.bytes;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table for each power of two, so that page after page of any lengths allocates none. They yield
 * to a short heap, so a bound on memory need count only the one in use.
 */
public final class KeptTables<T> {
  private final List<@Nullable SoftReference<T>> tables;

  public KeptTables(int mostBits) {
    tables = new ArrayList<>(Collections.nCopies(mostBits + 1, null));
  }

  public @Nullable T get(int bits) {
    SoftReference<T> reference = tables.get(bits);
    return reference == null ? null : reference.get();
  }

  /** Keeps a table, and returns it. */
  public T keep(int bits, T table) {
    tables.set(bits, new SoftReference<>(table));
    return table;
  }
}
