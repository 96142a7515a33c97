package com.github.luben.zstd;

/**
 * zstd's search settings. Their ranges are checked, and lzfa's levels then choose for themselves.
 */
enum Hint {
  TARGET_LENGTH(0, StreamBuffers.BLOCK),
  MIN_MATCH(3, 7),
  SEARCH_LOG(1, 30),
  CHAIN_LOG(6, 30),
  HASH_LOG(6, 30),
  STRATEGY(1, 9);

  final int min;
  final int max;

  Hint(int min, int max) {
    this.min = min;
    this.max = max;
  }

  void check(int value) {
    Errors.checkParameter(value, min, max);
  }
}
