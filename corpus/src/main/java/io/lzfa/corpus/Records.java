package io.lzfa.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Short messages, in two sets that share none: one to train a dictionary on, and one to judge it.
 */
public record Records(List<byte[]> training, List<byte[]> heldOut) {
  static final int SHORTEST = 200;
  static final int LONGEST = 2048;

  /** Deals the whole lines of a file to the two sets in turn, passing over empty ones. */
  public static Records of(CorpusFile file) throws IOException {
    byte[] text = file.read();
    List<byte[]> training = new ArrayList<>();
    List<byte[]> heldOut = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length; at++) {
      if (text[at] == '\n') {
        if (at > start) {
          List<byte[]> next = training.size() == heldOut.size() ? training : heldOut;
          next.add(Arrays.copyOfRange(text, start, at));
        }
        start = at + 1;
      }
    }
    return new Records(training, heldOut);
  }
}
