package io.lzfa.format.lzfa.read;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.binary.BinaryDecoder;
import io.lzfa.format.lzfa.spec.AdaptiveModel;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.lz77.RepeatDistances;

/** Reads an adaptive block: one arithmetic code of its literals and copies, in text order. */
final class AdaptiveBodyReader {
  private AdaptiveBodyReader() {}

  /** Decodes into {@code history[start, end)}. */
  static void read(
      AdaptiveModel model,
      BinaryDecoder coder,
      History history,
      int start,
      int end,
      RepeatDistances repeats)
      throws MalformedDataException {
    byte[] text = history.bytes();
    int position = start;
    int run = 0;
    while (position < end) {
      int around = Words.literal(text, position, repeats.first);
      if (model.codeIsCopy(coder, 0, run, around) == 0) {
        text[position++] = (byte) model.codeLiteral(coder, 0, run++, around);
        continue;
      }
      int kind = model.codeKind(coder, 0, run, around);
      int length = model.codeLength(coder, 1, around);
      int distance =
          kind == RepeatDistances.NEW
              ? model.codeDistance(coder, 1, around)
              : repeats.distanceOf(kind);
      if (length == 0 || length > end - position) {
        throw new MalformedDataException(History.TOO_LONG);
      }
      if (distance == 0 || distance > Math.min(history.reach(), position - History.START)) {
        throw new MalformedDataException(History.TOO_FAR);
      }
      History.copy(text, position, distance, length);
      repeats.use(kind, distance);
      position += length;
      run = 0;
    }
    coder.finish();
  }
}
