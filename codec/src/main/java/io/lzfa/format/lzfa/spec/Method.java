package io.lzfa.format.lzfa.spec;

/**
 * The first byte of a payload: {@code filter << 4 | coder}. The filter's parameter follows it, and
 * then the coder's body.
 */
public final class Method {
  public static final int STORED = 0;
  public static final int TABLES = 1;

  /** Adaptive, starting a new model. */
  public static final int ADAPTIVE_FRESH = 2;

  /** Adaptive, going on with the model of the chunk's last adaptive block. */
  public static final int ADAPTIVE_CONTINUED = 3;

  private Method() {}

  public static int of(int coder, Filter filter) {
    return filter.kind().code << 4 | coder;
  }

  public static int coder(int method) {
    return method & 15;
  }

  public static int filterCode(int method) {
    return (method >>> 4) & 15;
  }
}
