package io.lzfa.bench.pages;

import java.io.IOException;

/** What a host does with one library. */
public interface Program {
  /** How a host calls the library. */
  enum Way {
    /** Arrays, through an object that is kept. */
    KEPT,
    /** Arrays, through a new stream for each page. */
    STREAM,
    /** Direct buffers, through an object that is kept. */
    DIRECT
  }

  /** An empty dictionary is none. */
  PageCodec open(Way way, int level, byte[] dictionary) throws IOException;
}
