package io.lzfa.format.lzfa.write;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.ans.AnsEncodingTables;
import io.lzfa.entropy.ans.AnsWriter;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.format.lzfa.spec.BlockLimits;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.Slots;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.TableLayout;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.lz77.RepeatDistances;
import io.lzfa.parse.Sequences;
import java.util.Arrays;

/**
 * Writes the body of a plain table-coded block, for the fastest levels; see {@link TableLayout}.
 */
final class PlainBodyWriter {
  /** Literals are gathered in whole pairs of words. */
  private static final int OVERSHOOT = 2 * Long.BYTES;

  private final TableBodyParts writer = new TableBodyParts();
  private final AnsEncodingTables heads = new AnsEncodingTables(TableFormat.SEQUENCE_ANS);
  private final AnsEncodingTables lengths = new AnsEncodingTables(TableFormat.SEQUENCE_ANS);
  private final AnsEncodingTables distances = new AnsEncodingTables(TableFormat.SEQUENCE_ANS);
  private final AnsEncodingTables literalTable = new AnsEncodingTables(TableFormat.LITERAL_ANS);

  private final TableSet set = new TableSet();
  private final int[] headCounts = new int[SymbolStream.HEAD.alphabet];
  private final int[] lengthCounts = new int[SymbolStream.LENGTH.alphabet];
  private final int[] distanceCounts = new int[SymbolStream.DISTANCE.alphabet];
  private final int[] literalCounts = new int[SymbolStream.LATER_LITERAL.alphabet];

  /** Each sequence's symbols, laid out as in {@link Words}. */
  private int[] words = new int[0];

  private byte[] literals = new byte[0];

  void encode(
      byte[] text, int from, int to, Sequences parse, RepeatDistances repeats, Payload out) {
    writer.start(parse.size(), true, false);
    describeSequences(parse, repeats);
    int count = gatherLiterals(text, from, to, parse);
    int[] counts = literalCounts;
    Arrays.fill(counts, 0);
    for (int i = 0; i < count; i++) {
      counts[literals[i] & 0xFF]++;
    }
    describe(SymbolStream.LATER_LITERAL, counts, literalTable);
    writeSequences(parse);
    writer.literals.putAll(literalTable, literals, count);
    writer.finish(out);
  }

  private void describeSequences(Sequences parse, RepeatDistances repeats) {
    if (words.length < parse.size()) {
      words = new int[2 * parse.size()];
    }
    Arrays.fill(headCounts, 0);
    Arrays.fill(lengthCounts, 0);
    Arrays.fill(distanceCounts, 0);
    for (int i = 0; i < parse.size(); i++) {
      int distance = parse.distance(i);
      int kind = repeats.kindOf(distance);
      repeats.use(kind, distance);
      int head = Words.head(parse.run(i), kind);
      int lengthSlot = Slots.LENGTH.slot(parse.length(i) - 1);
      int distanceSlot = Slots.DISTANCE.slot(distance - 1);
      headCounts[head]++;
      lengthCounts[lengthSlot]++;
      distanceCounts[distanceSlot] += kind / RepeatDistances.NEW;
      words[i] = head | lengthSlot << Words.LENGTH | distanceSlot << Words.DISTANCE;
    }
    describe(SymbolStream.HEAD, headCounts, heads);
    describe(SymbolStream.LENGTH, lengthCounts, lengths);
    describe(SymbolStream.DISTANCE, distanceCounts, distances);
  }

  private void describe(SymbolStream stream, int[] counts, AnsEncodingTables tables) {
    tables.build(set.setSingle(counts));
    writer.describe(stream, ContextRule.NONE, set);
  }

  private int gatherLiterals(byte[] text, int from, int to, Sequences parse) {
    if (literals.length < to - from + OVERSHOOT) {
      literals = new byte[Math.min(2 * (to - from), BlockLimits.MAX_CONTENT) + OVERSHOOT];
    }
    int count = 0;
    int at = from;
    for (int i = 0; i < parse.size(); i++) {
      int run = parse.run(i);
      if (run <= OVERSHOOT && at <= to - OVERSHOOT) {
        LittleEndian.putLong(literals, count, LittleEndian.getLong(text, at));
        LittleEndian.putLong(literals, count + 8, LittleEndian.getLong(text, at + 8));
      } else {
        System.arraycopy(text, at, literals, count, run);
      }
      count += run;
      at += run + parse.length(i);
    }
    System.arraycopy(text, at, literals, count, to - at);
    return count + to - at;
  }

  private void writeSequences(Sequences parse) {
    AnsWriter out = writer.sequences;
    for (int i = parse.size() - 1; i >= 0; i--) {
      int head = Words.get(words[i], Words.HEAD);
      int lengthSlot = Words.get(words[i], Words.LENGTH);
      if ((head & Words.KIND_MASK) == RepeatDistances.NEW) {
        int distanceSlot = Words.get(words[i], Words.DISTANCE);
        Slots.DISTANCE.putExtraBits(distanceSlot, parse.distance(i) - 1, writer.distances.bits);
        writer.distances.put(distances, distanceSlot);
        writer.distances.bits.flush();
      }
      Slots.LENGTH.putExtraBits(lengthSlot, parse.length(i) - 1, out.bits);
      Slots.RUN.putExtraBits(head >>> Words.KIND_BITS, parse.run(i), out.bits);
      out.put(lengths, lengthSlot);
      out.put(heads, head);
      out.bits.flush();
    }
  }
}
