package io.lzfa.format.zstd.read;

import io.lzfa.format.zstd.spec.Dictionary;
import io.lzfa.format.zstd.spec.Distribution;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.HuffmanTree;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary with its decoding tables built. Readers only look at it, so threads may share it.
 */
public final class ReadDictionary {
  public static final ReadDictionary NONE = new ReadDictionary(Dictionary.NONE);

  private final Dictionary source;
  private final byte[] content;
  private final @Nullable HuffmanTable huffmanTable;
  private final @Nullable FieldTables fieldTables;

  public ReadDictionary(Dictionary source) {
    this.source = source;
    content = source.content(Window.OVERSHOOT);
    HuffmanTree tree = source.tree();
    huffmanTable = tree == null ? null : new HuffmanTable().fill(tree);
    fieldTables = tree == null ? null : new FieldTables();
    for (Field field : Field.ALL) {
      Distribution distribution = source.distribution(field);
      if (distribution != null && fieldTables != null) {
        fieldTables.fill(field, distribution);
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

  @Nullable HuffmanTable huffmanTable() {
    return huffmanTable;
  }

  @Nullable FieldTables fieldTables() {
    return fieldTables;
  }
}
