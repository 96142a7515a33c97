package io.lzfa.cli.action;

import java.io.IOException;

/** What is done to the inputs, in the order in which they are found. */
public interface Action {
  /** May leave the work for later. A failure that it throws is this input's. */
  void take(Input input) throws IOException;

  /** Completes the work on all inputs so far. */
  default void catchUp() {}

  /** Follows the last input. */
  default void finish() throws IOException {}
}
