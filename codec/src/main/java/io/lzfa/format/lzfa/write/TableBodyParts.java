package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.ans.AnsWriter;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.entropy.ans.TableSetCodec;
import io.lzfa.entropy.binary.BinaryEncoder;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.TableLayout;

/** Puts the parts of a table-coded block together; see {@link TableFormat}. */
final class TableBodyParts {
  final AnsWriter sequences = new AnsWriter(TableFormat.SEQUENCE_ANS);
  final AnsWriter distances = new AnsWriter(TableFormat.SEQUENCE_ANS);
  final AnsWriter literals = new AnsWriter(TableFormat.LITERAL_ANS);
  private final BinaryEncoder description = new BinaryEncoder();
  private final TableSetCodec codec = new TableSetCodec(description);
  private boolean plain;

  /** Starts a body with its {@link TableLayout}. */
  void start(int copies, boolean isPlain, boolean hasLowBits) {
    plain = isPlain;
    description.reset();
    codec.start(description);
    TableLayout.write(copies, isPlain, hasLowBits, description);
    sequences.reset();
    distances.reset();
    literals.reset();
  }

  void describe(SymbolStream stream, ContextRule rule, TableSet set) {
    if (!plain) {
      rule.write(description, stream);
    }
    codec.write(set, stream.stride());
  }

  /** Adds the body to {@code out}. */
  void finish(Payload out) {
    int descriptionLength = description.finish();
    int sequenceLength = sequences.finish().finish();
    int distanceLength = distances.finish().finish();
    out.add(descriptionLength, TableFormat.LENGTH_BYTES);
    out.add(sequenceLength, TableFormat.LENGTH_BYTES);
    out.add(distanceLength, TableFormat.LENGTH_BYTES);
    out.add(description.bytes(), 0, descriptionLength);
    out.add(sequences.bits, sequenceLength);
    out.add(distances.bits, distanceLength);
    out.add(literals.bits, literals.finish().finish());
  }
}
