package io.lzfa.block;

/**
 * The first byte of a payload: {@code new model << 4 | filter << 2 | coder}. The filter's parameter
 * follows it, and then the coder's body.
 */
final class Method {
  static final int STORED = 0;
  static final int TABLES = 1;
  static final int ADAPTIVE = 2;

  /** An adaptive block that goes on with the model of the last one. */
  static final int SAME_MODEL = 0;

  private Method() {}

  /** {@code slotBits} is the size of the new model that an adaptive block starts, if it does. */
  static int of(int coder, Filter filter, int slotBits) {
    return slotBits << 4 | filter.kind().code << 2 | coder;
  }

  static int coder(int method) {
    return method & 3;
  }

  static int filterCode(int method) {
    return (method >>> 2) & 3;
  }

  static int slotBits(int method) {
    return (method >>> 4) & 15;
  }
}
