package io.lzfa.block;

/**
 * The first byte of a payload: {@code filter << 4 | coder}. The filter's parameter follows it, and
 * then the coder's body.
 */
final class Method {
  static final int STORED = 0;
  static final int TABLES = 1;

  /** Adaptive, starting a new model. */
  static final int ADAPTIVE_FRESH = 2;

  /** Adaptive, going on with the model of the chunk's last adaptive block. */
  static final int ADAPTIVE_CONTINUED = 3;

  private Method() {}

  static int of(int coder, Filter filter) {
    return filter.kind().code << 4 | coder;
  }

  static int coder(int method) {
    return method & 15;
  }

  static int filterCode(int method) {
    return (method >>> 4) & 15;
  }
}
