package com.github.luben.zstd;

/** How the bytes of a dictionary are understood. */
public enum ZstdDictContentType {
  /** In Zstandard's dictionary format if they start with its magic number, and else as content. */
  AUTO,
  /** As content, whatever they start with. */
  RAW_CONTENT,
  /** In Zstandard's dictionary format, or not at all. */
  FULL_DICT
}
