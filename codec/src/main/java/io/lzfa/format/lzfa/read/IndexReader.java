package io.lzfa.format.lzfa.read;

import io.lzfa.LzfaException;
import io.lzfa.format.lzfa.spec.FrameFormat;
import io.lzfa.format.lzfa.spec.IndexEntry;
import java.io.IOException;

/** Reads an index record an entry at a time. Nothing in it is verified until {@link #finish}. */
final class IndexReader {
  private final FrameInput input;
  private final FieldReader fields;
  private final long count;

  IndexReader(FrameInput input) throws IOException {
    this.input = input;
    fields = new FieldReader(input, "the index");
    fields.require(fields.septet() == FrameFormat.INDEX, "is missing");
    count = fields.number();
    fields.require(count > 0, "is empty");
  }

  long count() {
    return count;
  }

  IndexEntry next() throws IOException {
    return RecordFields.indexEntry(fields);
  }

  /** Reads what follows the last entry. */
  void finish() throws IOException {
    long length = input.position() - fields.start();
    fields.require(fields.number() == length, "misstates its length");
    fields.check();
  }

  void requireMatch(boolean matches) throws LzfaException {
    fields.require(matches, "does not match the chunks; some are missing, repeated or moved");
  }
}
