package io.lzfa;

import io.lzfa.format.lzfa.read.Recovery;
import java.util.OptionalLong;

/** A part of a file that {@link Lzfa#recover} could not read. Immutable. */
public final class LostRange {
  private final Recovery.Gap gap;

  LostRange(Recovery.Gap gap) {
    this.gap = gap;
  }

  /** {@return where the part starts in the compressed file} */
  public long fileOffset() {
    return gap.start();
  }

  /** {@return its length in the compressed file, which is 0 if it is missing altogether} */
  public long fileLength() {
    return gap.end() - gap.start();
  }

  /**
   * {@return where the lost content started in the original} Earlier losses of unknown length are
   * not counted in it.
   */
  public long contentOffset() {
    return gap.contentStart();
  }

  /**
   * {@return how many bytes of content were lost, if the file still tells} That is 0 if the part
   * held none, as an index does.
   */
  public OptionalLong contentLength() {
    long length = gap.contentLength();
    return length == Recovery.UNKNOWN ? OptionalLong.empty() : OptionalLong.of(length);
  }

  /** {@return what was wrong, in words for people} */
  public String cause() {
    return gap.cause();
  }

  @Override
  public String toString() {
    return String.format(
        "LostRange[fileOffset=%s, fileLength=%s, contentOffset=%s, contentLength=%s, cause=%s]",
        fileOffset(), fileLength(), contentOffset(), contentLength(), cause());
  }
}
