package io.lzfa.format;

/** A place where all content so far must have been written, in whole bytes. */
public enum Boundary {
  /** The chunk goes on, with its history. */
  FLUSH,
  /** The chunk is full. Another may follow, or none. */
  CHUNK,
  /** The chunk is the stream's last. */
  STREAM
}
