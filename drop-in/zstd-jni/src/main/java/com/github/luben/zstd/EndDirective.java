package com.github.luben.zstd;

/** What a streaming call does after it has taken the content. */
public enum EndDirective {
  /** Nothing: output may be held back. */
  CONTINUE,
  /** Makes all content so far decodable. */
  FLUSH,
  /** Ends the frame. */
  END
}
