package io.lzfa.block;

import io.lzfa.entropy.AnsEncodingTables;
import io.lzfa.entropy.AnsStates;
import io.lzfa.entropy.BackwardBitWriter;
import io.lzfa.entropy.BinaryEncoder;
import io.lzfa.entropy.Clustering;
import io.lzfa.entropy.TableSet;
import io.lzfa.entropy.TableSetCodec;
import io.lzfa.parse.Sequences;
import java.util.EnumMap;
import java.util.Map;

/** Writes the body of a table-coded block; see {@link TableFormat}. */
final class TableEncoder {
  private final Map<SymbolStream, StreamWriter> writers = new EnumMap<>(SymbolStream.class);
  private final BackwardBitWriter sequenceBits = new BackwardBitWriter();
  private final BackwardBitWriter literalBits = new BackwardBitWriter();

  /** Codes one stream's log from its last symbol to its first. */
  private static final class StreamWriter {
    private final AnsEncodingTables tables = new AnsEncodingTables();
    private SymbolLog log = new SymbolLog();
    private ContextRule rule = ContextRule.NONE;
    private int next;

    /** The value that {@link #put} will code. */
    int value() {
      return log.value(next - 1);
    }

    int put(int state, BackwardBitWriter out) {
      int word = log.word(--next);
      return tables.encode(state, rule.context(word), rule.symbol(word, log.value(next)), out);
    }
  }

  void encode(
      Sequences parse, BlockSymbols symbols, int contentLength, Effort effort, Payload out) {
    int literals =
        symbols.log(SymbolStream.FIRST_LITERAL).size()
            + symbols.log(SymbolStream.LATER_LITERAL).size();
    int sequenceLog = tableLog(parse.size());
    int literalLog = tableLog(literals);
    BinaryEncoder description = new BinaryEncoder();
    description.codeRaw(parse.size(), TableFormat.COUNT_BITS);
    description.codeRaw(symbols.lowBits(), TableFormat.LOW_BITS_BITS);
    description.codeRaw(sequenceLog - AnsStates.MIN_TABLE_LOG, TableFormat.TABLE_LOG_BITS);
    description.codeRaw(literalLog - AnsStates.MIN_TABLE_LOG, TableFormat.TABLE_LOG_BITS);
    TableSetCodec codec = new TableSetCodec(description);
    int maxTables = Math.min(effort.tables(), TableFormat.maxTables(contentLength));
    for (SymbolStream stream : SymbolStream.values()) {
      if (stream != SymbolStream.LOW_BITS || symbols.lowBits() > 0) {
        TableSet set =
            Clustering.fit(symbols.histograms(stream), stream.alphabet, maxTables, effort.rounds());
        StreamWriter writer = writer(stream);
        writer.rule = symbols.rule(stream).code(description, stream);
        writer.log = symbols.log(stream);
        writer.next = writer.log.size();
        writer.tables.build(set, stream.isLiteral() ? literalLog : sequenceLog);
        codec.write(set, stream.stride());
      }
    }
    int descriptionLength = description.finish();
    int sequenceLength = writeSequences(parse, symbols.lowBits(), sequenceLog);
    int literalLength = writeLiterals(parse, literalLog);
    out.add(descriptionLength, TableFormat.DESCRIPTION_LENGTH_BYTES);
    out.add(sequenceLength, TableFormat.SEQUENCE_LENGTH_BYTES);
    out.add(description.bytes(), 0, descriptionLength);
    out.add(sequenceBits, sequenceLength);
    out.add(literalBits, literalLength);
  }

  private static int tableLog(int symbols) {
    return symbols < 1000 ? AnsStates.MAX_TABLE_LOG - 1 : AnsStates.MAX_TABLE_LOG;
  }

  private StreamWriter writer(SymbolStream stream) {
    return writers.computeIfAbsent(stream, unused -> new StreamWriter());
  }

  private int writeSequences(Sequences parse, int lowBits, int tableLog) {
    StreamWriter heads = writer(SymbolStream.HEAD);
    StreamWriter lengths = writer(SymbolStream.LENGTH);
    StreamWriter distances = writer(SymbolStream.DISTANCE);
    StreamWriter lows = writer(SymbolStream.LOW_BITS);
    BackwardBitWriter out = sequenceBits;
    out.reset();
    int state = 1 << tableLog;
    for (int i = parse.size() - 1; i >= 0; i--) {
      int head = heads.value();
      if ((head & Words.KIND_MASK) == Repeats.NEW) {
        if (lowBits > 0) {
          state = lows.put(state, out);
        }
        putExtraBits(Slots.DISTANCE, distances.value(), (parse.distance(i) - 1) >>> lowBits, out);
        state = distances.put(state, out);
        out.flush();
      }
      putExtraBits(Slots.LENGTH, lengths.value(), parse.length(i) - 1, out);
      state = lengths.put(state, out);
      putExtraBits(Slots.RUN, head >>> Words.KIND_BITS, parse.run(i), out);
      state = heads.put(state, out);
      out.flush();
    }
    return finish(state, tableLog, out);
  }

  private static void putExtraBits(Slots slots, int slot, int value, BackwardBitWriter out) {
    if (slot >= slots.direct()) {
      int count = slots.extraBits(slot);
      out.prepend(value & ((1 << count) - 1), count);
    }
  }

  private int writeLiterals(Sequences parse, int tableLog) {
    StreamWriter first = writer(SymbolStream.FIRST_LITERAL);
    StreamWriter later = writer(SymbolStream.LATER_LITERAL);
    BackwardBitWriter out = literalBits;
    out.reset();
    int state = 1 << tableLog;
    for (int i = parse.size(); i >= 0; i--) {
      int run = i == parse.size() ? parse.trailingLiterals() : parse.run(i);
      if (run > 0) {
        while (--run > 0) {
          state = later.put(state, out);
          out.flush();
        }
        state = first.put(state, out);
        out.flush();
      }
    }
    return finish(state, tableLog, out);
  }

  private static int finish(int state, int tableLog, BackwardBitWriter out) {
    out.prepend(state - (1 << tableLog), tableLog);
    return out.finish();
  }
}
