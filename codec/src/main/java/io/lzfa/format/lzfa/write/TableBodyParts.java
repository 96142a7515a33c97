package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.ans.AnsWriter;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.entropy.ans.TableSetCodec;
import io.lzfa.entropy.binary.BinaryEncoder;
import io.lzfa.entropy.bits.BackwardBitWriter;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.TableLayout;

/** Puts the parts of a table-coded block together; see {@link TableFormat}. */
final class TableBodyParts {
  final AnsWriter sequences = new AnsWriter(TableFormat.SEQUENCE_ANS);
  final AnsWriter distances = new AnsWriter(TableFormat.SEQUENCE_ANS);
  final AnsWriter literals = new AnsWriter(TableFormat.LITERAL_ANS);
  private TableLayout layout = TableLayout.EMPTY;
  private BinaryEncoder description = new BinaryEncoder();
  private TableSetCodec codec = new TableSetCodec(description);

  void start(TableLayout newLayout) {
    description = new BinaryEncoder();
    codec = new TableSetCodec(description);
    layout = newLayout.code(description);
    sequences.reset();
    distances.reset();
    literals.reset();
  }

  void describe(SymbolStream stream, ContextRule rule, TableSet set) {
    if (!layout.plain()) {
      rule.code(description, stream);
    }
    codec.write(set, stream.stride());
  }

  /** Adds the body to {@code out}. */
  void finish(Payload out) {
    BackwardBitWriter[] streams = {sequences.finish(), distances.finish(), literals.finish()};
    int[] lengths = new int[streams.length];
    int descriptionLength = description.finish();
    out.add(descriptionLength, TableFormat.LENGTH_BYTES);
    for (int i = 0; i < streams.length; i++) {
      lengths[i] = streams[i].finish();
      out.add(lengths[i], i + 1 < streams.length ? TableFormat.LENGTH_BYTES : 0);
    }
    out.add(description.bytes(), 0, descriptionLength);
    for (int i = 0; i < streams.length; i++) {
      out.add(streams[i], lengths[i]);
    }
  }
}
