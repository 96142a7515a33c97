package org.xerial.snappy.pool;

/** Holds the pool that is used where none is given. */
public final class DefaultPoolFactory {
  /** The system property that, if true, makes the default a pool that keeps nothing. */
  public static final String DISABLE_CACHING_PROPERTY = "org.xerial.snappy.pool.disable";

  private static volatile BufferPool defaultPool =
      Boolean.getBoolean(DISABLE_CACHING_PROPERTY)
          ? QuiescentBufferPool.getInstance()
          : CachingBufferPool.getInstance();

  /** Makes an object that has no use. */
  public DefaultPoolFactory() {}

  /** {@return the default pool} */
  public static BufferPool getDefaultPool() {
    return defaultPool;
  }

  /** Replaces the default pool. */
  public static void setDefaultPool(BufferPool pool) {
    if (pool == null) {
      throw new IllegalArgumentException("pool is null");
    }
    defaultPool = pool;
  }
}
