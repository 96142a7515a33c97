package io.lzfa.block;

import io.lzfa.entropy.BinaryDecoder;
import io.lzfa.entropy.BinaryEncoder;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.parse.Sequences;

/** The body of an adaptive block: one arithmetic code of its literals and copies, in text order. */
final class AdaptiveCoding {
  private AdaptiveCoding() {}

  static void encode(
      AdaptiveModel model, byte[] text, int from, Sequences parse, Repeats repeats, Payload out) {
    BinaryEncoder coder = new BinaryEncoder();
    int position = from;
    for (int i = 0; i <= parse.size(); i++) {
      int literals = i < parse.size() ? parse.run(i) : parse.trailingLiterals();
      for (int run = 0; run < literals; run++) {
        int around = Words.literal(text, position, repeats.first);
        model.codeIsCopy(coder, 0, run, around);
        model.codeLiteral(coder, text[position++] & 0xFF, run, around);
      }
      if (i < parse.size()) {
        int around = Words.literal(text, position, repeats.first);
        int kind = repeats.kindOf(parse.distance(i));
        model.codeIsCopy(coder, 1, literals, around);
        model.codeKind(coder, kind, literals, around);
        position += model.codeLength(coder, parse.length(i), around);
        if (kind == Repeats.NEW) {
          model.codeDistance(coder, parse.distance(i), around);
        }
        repeats.use(kind, parse.distance(i));
      }
    }
    int length = coder.finish();
    out.add(coder.bytes(), 0, length);
  }

  /** Decodes into {@code history[start, end)}. */
  static void decode(
      AdaptiveModel model,
      BinaryDecoder coder,
      History history,
      int start,
      int end,
      Repeats repeats)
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
          kind == Repeats.NEW ? model.codeDistance(coder, 1, around) : repeats.distanceOf(kind);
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
