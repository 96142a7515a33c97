package io.lzfa.searching;

import io.lzfa.match.LongRepeats;

/**
 * A chunk at its start. It lies in one array after its history, so positions never overflow.
 *
 * @param floor where the text starts in the array: 0, unless the format works in place. No byte
 *     below it may affect the output
 * @param start where the content starts; history or dictionary comes before it
 * @param dictionary what comes before it, or {@link SharedDictionary#NONE} if that is history
 * @param arrived how far the text has come; a hint for taking memory, which no output may depend on
 * @param offset how much of the stream's content came before
 * @param shortLength the content up to the first flush or the end, if that comes early, or else
 *     {@link #UNKNOWN}. Tables may be sized to it
 * @param isWhole whether that is all of the stream
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Chunk(
    byte[] text,
    int floor,
    int start,
    SharedDictionary dictionary,
    int arrived,
    long offset,
    int shortLength,
    boolean isWhole) {
  public static final int UNKNOWN = -1;

  /** The length of a whole stream that is short, or else {@link #UNKNOWN}. */
  public int streamLength() {
    return isWhole ? shortLength : UNKNOWN;
  }

  /** This chunk as it would be if it were not held back. */
  public Chunk ofUnknownLength() {
    return new Chunk(text, floor, start, dictionary, arrived, offset, UNKNOWN, false);
  }

  void start(LongRepeats repeats) {
    if (dictionary.length() > 0) {
      repeats.startAfter(dictionary.anchors(), start);
    } else {
      repeats.start(text, start);
    }
  }
}
