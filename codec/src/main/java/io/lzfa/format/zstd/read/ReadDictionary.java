package io.lzfa.format.zstd.read;

import io.lzfa.format.zstd.spec.Dictionary;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.DistributionReader;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.HuffmanTree;
import io.lzfa.format.zstd.spec.TreeReader;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary with its decoding tables built. Readers only look at it, so threads may share it.
 */
public final class ReadDictionary {
  public static final ReadDictionary NONE = new ReadDictionary(Dictionary.NONE);

  private final Dictionary source;
  private final byte[] content;
  private final long @Nullable [] huffmanTable;
  private final @Nullable FieldTables fieldTables;

  public ReadDictionary(Dictionary source) {
    this.source = source;
    content = source.content(Window.OVERSHOOT);
    DistributionReader reader = new DistributionReader();
    HuffmanTree tree = source.tree();
    huffmanTable = tree == null ? null : new HuffmanTable().build(new TreeReader(reader).set(tree));
    fieldTables = tree == null ? null : new FieldTables();
    for (Field field : Field.ALL) {
      Distribution distribution = source.distribution(field);
      if (distribution != null && fieldTables != null) {
        fieldTables.use(field, reader.set(distribution));
      }
    }
  }

  Dictionary source() {
    return source;
  }

  /** The content, and {@link Window#OVERSHOOT} more bytes. */
  byte[] content() {
    return content;
  }

  long @Nullable [] huffmanTable() {
    return huffmanTable;
  }

  @Nullable FieldTables fieldTables() {
    return fieldTables;
  }
}
