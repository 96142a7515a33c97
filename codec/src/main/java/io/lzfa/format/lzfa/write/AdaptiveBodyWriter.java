package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.binary.BinaryEncoder;
import io.lzfa.format.lzfa.spec.AdaptiveModel;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;

/** Writes an adaptive block: one arithmetic code of its literals and copies, in text order. */
final class AdaptiveBodyWriter {
  private final BinaryEncoder coder = new BinaryEncoder();

  void write(
      AdaptiveModel model,
      byte[] text,
      int from,
      Sequences parse,
      RepeatDistances repeats,
      Payload out) {
    coder.reset();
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
        if (kind == RepeatDistances.NEW) {
          model.codeDistance(coder, parse.distance(i), around);
        }
        repeats.use(kind, parse.distance(i));
      }
    }
    int length = coder.finish();
    out.add(coder.bytes(), 0, length);
  }
}
