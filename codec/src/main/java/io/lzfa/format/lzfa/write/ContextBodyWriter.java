package io.lzfa.format.lzfa.write;

import io.lzfa.entropy.ans.AnsEncodingTables;
import io.lzfa.entropy.ans.AnsWriter;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.Slots;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;
import java.util.EnumMap;
import java.util.Map;

/** Writes the body of a table-coded block with contexts; see {@link TableFormat}. */
final class ContextBodyWriter {
  private final Map<SymbolStream, StreamWriter> writers = new EnumMap<>(SymbolStream.class);
  private final TableBodyParts writer = new TableBodyParts();

  /** Codes one stream's log from its last symbol to its first. */
  private static final class StreamWriter {
    private final AnsEncodingTables tables;
    private SymbolLog log = new SymbolLog();
    private ContextRule rule = ContextRule.NONE;
    private int next;

    StreamWriter(SymbolStream stream) {
      tables = new AnsEncodingTables(stream.ans());
    }

    /** The value that {@link #put} will code. */
    int value() {
      return log.value(next - 1);
    }

    void put(AnsWriter out) {
      int word = log.word(--next);
      out.put(tables, rule.context(word), rule.symbol(word, log.value(next)));
      out.bits.flush();
    }
  }

  void encode(
      Sequences parse, BlockSymbols symbols, int contentLength, Effort effort, Payload out) {
    writer.start(parse.size(), false, symbols.lowBits() > 0);
    int maxTables = Math.min(effort.tables(), TableFormat.maxTables(contentLength));
    for (int i = 0; i < SymbolStream.COUNT; i++) {
      SymbolStream stream = SymbolStream.of(i);
      if (stream == SymbolStream.LOW_BITS && symbols.lowBits() == 0) {
        continue;
      }
      TableSet set = symbols.fit(stream, maxTables, effort);
      StreamWriter coder = coder(stream);
      coder.rule = symbols.rule(stream);
      coder.log = symbols.log(stream);
      coder.next = coder.log.size();
      coder.tables.build(set);
      writer.describe(stream, coder.rule, set);
    }
    writeSequences(parse, symbols.lowBits());
    writeLiterals(parse);
    writer.finish(out);
  }

  private StreamWriter coder(SymbolStream stream) {
    return writers.computeIfAbsent(stream, StreamWriter::new);
  }

  private void writeSequences(Sequences parse, int lowBits) {
    StreamWriter heads = coder(SymbolStream.HEAD);
    StreamWriter lengths = coder(SymbolStream.LENGTH);
    StreamWriter distances = coder(SymbolStream.DISTANCE);
    StreamWriter lows = coder(SymbolStream.LOW_BITS);
    for (int i = parse.size() - 1; i >= 0; i--) {
      int head = heads.value();
      if ((head & Words.KIND_MASK) == RepeatDistances.NEW) {
        int upper = (parse.distance(i) - 1) >>> lowBits;
        Slots.DISTANCE.putExtraBits(distances.value(), upper, writer.distances.bits);
        if (lowBits > 0) {
          lows.put(writer.distances);
        }
        distances.put(writer.distances);
      }
      Slots.LENGTH.putExtraBits(lengths.value(), parse.length(i) - 1, writer.sequences.bits);
      Slots.RUN.putExtraBits(head >>> Words.KIND_BITS, parse.run(i), writer.sequences.bits);
      lengths.put(writer.sequences);
      heads.put(writer.sequences);
    }
  }

  private void writeLiterals(Sequences parse) {
    StreamWriter first = coder(SymbolStream.FIRST_LITERAL);
    StreamWriter later = coder(SymbolStream.LATER_LITERAL);
    for (int i = parse.size(); i >= 0; i--) {
      int run = i == parse.size() ? parse.trailingLiterals() : parse.run(i);
      for (int left = run; left > 0; left--) {
        (left > 1 ? later : first).put(writer.literals);
      }
    }
  }
}
