package io.lzfa.pipeline;

import io.lzfa.match.LongRepeats;

/**
 * A chunk at its start. It lies in one array after its history, so positions never overflow.
 *
 * @param start where the content starts in {@code text}; history or dictionary comes before it
 * @param dictionary what comes before it, or {@link SharedDictionary#NONE} if that is history
 * @param arrived how far the text has come; a hint for taking memory, which no output may depend on
 * @param offset how much of the stream's content came before
 * @param streamLength the length of the whole stream, or {@link #UNKNOWN}; see {@link
 *     Format#heldBack}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Chunk(
    byte[] text,
    int start,
    SharedDictionary dictionary,
    int arrived,
    long offset,
    int streamLength) {
  public static final int UNKNOWN = -1;

  void start(LongRepeats repeats) {
    if (dictionary.length() > 0) {
      repeats.startAfter(dictionary.anchors(), start);
    } else {
      repeats.start(text, start);
    }
  }
}
