package io.lzfa.parse;

import io.lzfa.bytes.CommonLength;

/**
 * Adds a hash parser's match from its true start. A bucket forgets a common string's older places,
 * so a long match is often found only some way in, and then makes the copies before it needless.
 */
final class BackwardExtension {
  /** A copy goes if no more than this is left of it. */
  static final int LEFTOVER = 3;

  private BackwardExtension() {}

  /**
   * Adds the literals from {@code anchor} on, and the match of {@code text[at, end)}.
   *
   * @param fixed so many of the first copies stay as they are; at least the first of this text
   */
  static void add(
      byte[] text, int floor, int anchor, int at, int end, int distance, int fixed, Sequences out) {
    int runStart = anchor;
    int start = at - CommonLength.backward(text, at, distance, Math.max(anchor, floor + distance));
    while (start == runStart && out.size() > fixed) {
      int lastStart = start - out.length(out.size() - 1);
      int lastRunStart = lastStart - out.run(out.size() - 1);
      int earlier =
          start
              - CommonLength.backward(
                  text, start, distance, Math.max(lastRunStart, floor + distance));
      if (earlier > lastStart + LEFTOVER) {
        break;
      }
      out.removeLast();
      runStart = lastRunStart;
      start = earlier;
    }
    out.addLiterals(start - runStart);
    out.addCopy(end - start, distance);
  }
}
