package io.lzfa.format.zstd.write;

import io.lzfa.format.zstd.spec.Dictionary;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.searching.SharedDictionary;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary with its encoding tables built. Writers only look at it, so threads may share it.
 */
public final class WriteDictionary {
  public static final WriteDictionary NONE = new WriteDictionary(Dictionary.NONE);

  /** The parser trusts a dictionary's tables as if it had seen so many symbols of each. */
  private static final float LITERAL_WEIGHT = 4096;

  private static final float FIELD_WEIGHT = 1024;

  /** The same for the predefined tables. */
  private static final float PREDEFINED_WEIGHT = 64;

  private final Dictionary source;
  private final SharedDictionary content;
  private final RepeatDistances repeats;
  private final @Nullable HuffmanCode code;
  private final @Nullable FseTable[] tables = new FseTable[Field.ALL.size()];
  private final float[] expectedCounts = new float[Alphabet.SYMBOLS];

  public WriteDictionary(Dictionary source) {
    this.source = source;
    repeats = new RepeatDistances(source.repeat(0), source.repeat(1), source.repeat(2));
    byte[] bytes = source.content(0);
    content = bytes.length == 0 ? SharedDictionary.NONE : new SharedDictionary(bytes);
    HuffmanTree tree = source.tree();
    code = tree == null ? null : HuffmanCode.of(tree);
    for (int symbol = 0; tree != null && symbol < tree.symbols(); symbol++) {
      int length = tree.length(symbol);
      expectedCounts[symbol] = length == 0 ? 0 : LITERAL_WEIGHT / (1 << length);
    }
    for (Field field : Field.ALL) {
      Distribution own = source.distribution(field);
      tables[field.index()] = own == null ? null : FseTable.of(field, own);
      Distribution expected = own == null ? field.predefined() : own;
      float weight = (own == null ? PREDEFINED_WEIGHT : FIELD_WEIGHT) / (1 << expected.log());
      for (int symbol = 0; symbol < expected.symbols(); symbol++) {
        expectedCounts[Alphabet.of(field).start() + symbol] = weight * expected.states(symbol);
      }
    }
  }

  int id() {
    return source.id();
  }

  SharedDictionary content() {
    return content;
  }

  /** Do not change them. */
  RepeatDistances repeats() {
    return repeats;
  }

  @Nullable HuffmanCode code() {
    return code;
  }

  @Nullable FseTable table(Field field) {
    return tables[field.index()];
  }

  /** What the tables say of how often each symbol will occur; see {@link Alphabet}. */
  void copyExpectedCounts(float[] counts) {
    System.arraycopy(expectedCounts, 0, counts, 0, counts.length);
  }
}
