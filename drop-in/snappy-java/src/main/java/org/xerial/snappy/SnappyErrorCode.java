package org.xerial.snappy;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of failure. */
public enum SnappyErrorCode {
  /** Of no other kind. */
  UNKNOWN(0),
  /** Never raised here. */
  FAILED_TO_LOAD_NATIVE_LIBRARY(1),
  /** A block's stated length is unreadable or impossible. */
  PARSING_ERROR(2),
  /** A heap buffer was given. */
  NOT_A_DIRECT_BUFFER(3),
  /** Never raised here. */
  OUT_OF_MEMORY(4),
  /** The input is damaged. */
  FAILED_TO_UNCOMPRESS(5),
  /** A stream has no bytes at all. */
  EMPTY_INPUT(6),
  /** Never raised here. */
  INCOMPATIBLE_VERSION(7),
  /** A stream gives a block a negative length. */
  INVALID_CHUNK_SIZE(8),
  /** Never raised here. */
  UNSUPPORTED_PLATFORM(9),
  /** The content is too long for one block. */
  TOO_LARGE_INPUT(10);

  /** The code's number. */
  public final int id;

  SnappyErrorCode(int id) {
    this.id = id;
  }

  /** {@return the code with this number, or else {@link #UNKNOWN}} */
  public static SnappyErrorCode getErrorCode(int id) {
    return Stream.of(values()).filter(code -> code.id == id).findFirst().orElse(UNKNOWN);
  }

  /** {@return the name of the code with this number} */
  public static String getErrorMessage(int id) {
    return getErrorCode(id).name();
  }

  String before(@Nullable String message) {
    return "[" + name() + "] " + message;
  }
}
