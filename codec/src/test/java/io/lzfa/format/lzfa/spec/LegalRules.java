package io.lzfa.format.lzfa.spec;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.binary.BinaryDecoder;
import io.lzfa.entropy.binary.BinaryEncoder;
import java.util.ArrayList;
import java.util.List;

/** The context rules that a reader accepts, found by brute force. None is relative. */
public final class LegalRules {
  private LegalRules() {}

  public static List<ContextRule> all() {
    List<ContextRule> fields = new ArrayList<>(List.of(ContextRule.NONE));
    for (int shift = 0; shift < 32; shift++) {
      for (int bits = 1; bits <= 9; bits++) {
        fields.add(ContextRule.field(shift, bits));
      }
    }
    return fields.stream()
        .flatMap(low -> fields.stream().map(high -> low.and(high.lowShift(), high.lowBits())))
        .filter(LegalRules::isReadBack)
        .toList();
  }

  private static boolean isReadBack(ContextRule rule) {
    BinaryEncoder encoder = new BinaryEncoder();
    rule.write(encoder, SymbolStream.HEAD);
    int length = encoder.finish();
    try {
      return ContextRule.read(
              new BinaryDecoder(encoder.bytes(), 0, length), SymbolStream.HEAD, ContextRule.NONE)
          .equals(rule);
    } catch (MalformedDataException e) {
      return false;
    }
  }
}
