package io.lzfa.format.lzfa.read;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.ans.TableSet;
import io.lzfa.entropy.ans.TableSetCodec;
import io.lzfa.entropy.binary.BinaryDecoder;
import io.lzfa.format.lzfa.spec.ContextRule;
import io.lzfa.format.lzfa.spec.SymbolStream;
import io.lzfa.format.lzfa.spec.TableFormat;
import io.lzfa.format.lzfa.spec.TableLayout;
import io.lzfa.lz77.RepeatDistances;
import java.util.Collections;

/** Reads the body of a table-coded block; see {@link TableFormat}. */
final class TableBodyReader {
  /** How far past a payload the loops may read before they notice: a batch of the longest runs. */
  static final int READ_MARGIN =
      (SequenceBatch.SIZE + 2)
          * (LiteralReader.SHORT_RUN * TableFormat.LITERAL_ANS.stateBits() / 8);

  private final DecodingTables tables = new DecodingTables();
  private final BinaryDecoder description = new BinaryDecoder(new byte[0], 0, 0);
  private final TableSetCodec codec = new TableSetCodec(description);
  private final TableSet set = new TableSet();
  private final SequenceReader sequences = new SequenceReader(tables);
  private final DistanceReader distances = new DistanceReader(tables);
  private final SequenceBatch batch = new SequenceBatch();
  private final LiteralReader literals = new LiteralReader(tables);

  /** Each stream's last rule. */
  private final ContextRule[] rules =
      Collections.nCopies(SymbolStream.COUNT, ContextRule.NONE).toArray(new ContextRule[0]);

  /** The wide word of each new distance of the batch. */
  private final long[] words = new long[SequenceBatch.SIZE];

  /** Decodes {@code payload[from, to)} into {@code history[start, end)}. */
  void decode(
      byte[] payload,
      int from,
      int to,
      History history,
      int start,
      int end,
      RepeatDistances repeats)
      throws MalformedDataException {
    TableLayout layout = open(payload, from, to, end - start);
    sequences.start(start);
    distances.start();
    byte[] text = history.bytes();
    int position = start;
    for (int left = layout.sequences(); left > 0; left -= SequenceBatch.SIZE) {
      int count = Math.min(left, SequenceBatch.SIZE);
      int lastDistance = repeats.first;
      readBatch(count, layout);
      batch.resolve(count, repeats, history, position, end);
      position =
          layout.plain()
              ? executePlain(count, text, position)
              : execute(count, text, position, lastDistance);
      literals.cursor.checkInside();
    }
    if (layout.plain()) {
      literals.readPlain(text, position, end);
    } else if (position < end) {
      literals.readLongRun(text, position, end, repeats.first);
    }
    sequences.cursor.close();
    distances.cursor.close();
    literals.cursor.close();
  }

  /** Each loop does one thing, so that the JIT can keep its values in registers. */
  private void readBatch(int count, TableLayout layout) throws MalformedDataException {
    int[] fields = batch.fields;
    boolean simple = tables.sequencesHaveNoContexts();
    boolean needWords = !simple || layout.hasLowBits() || !tables.distancesHaveNoContexts();
    int fresh =
        simple
            ? sequences.readWithoutContexts(count, fields, words, needWords)
            : sequences.readWithContexts(count, fields, words);
    if (layout.hasLowBits()) {
      distances.readWithLowBits(fresh, words, fields);
    } else if (needWords) {
      distances.readWithContexts(fresh, words, fields);
    } else {
      distances.readWithoutContexts(fresh, fields);
    }
    sequences.cursor.checkInside();
    distances.cursor.checkInside();
  }

  private TableLayout open(byte[] payload, int from, int to, int contentLength)
      throws MalformedDataException {
    int descriptionStart = from + TableFormat.HEADER_BYTES;
    int sequenceStart = descriptionStart + partLength(payload, from, 0);
    int distanceStart = sequenceStart + partLength(payload, from, 1);
    int literalStart = distanceStart + partLength(payload, from, 2);
    if (literalStart >= to) {
      throw new MalformedDataException("a block's parts are longer than the block");
    }
    sequences.cursor.open(payload, sequenceStart, distanceStart);
    distances.cursor.open(payload, distanceStart, literalStart);
    literals.cursor.open(payload, literalStart, to);
    description.restart(payload, descriptionStart, sequenceStart);
    return describe(contentLength);
  }

  private static int partLength(byte[] payload, int from, int part) {
    return LittleEndian.get(
        payload, from + part * TableFormat.LENGTH_BYTES, TableFormat.LENGTH_BYTES);
  }

  private TableLayout describe(int contentLength) throws MalformedDataException {
    TableLayout layout = TableLayout.read(description);
    codec.start(description);
    tables.startBlock();
    for (int i = 0; i < SymbolStream.COUNT; i++) {
      SymbolStream stream = SymbolStream.of(i);
      if (!layout.has(stream)) {
        continue;
      }
      ContextRule rule =
          layout.plain() ? ContextRule.NONE : ContextRule.read(description, stream, rules[i]);
      rules[i] = rule;
      int maxTables = Math.min(rule.contexts(), TableFormat.maxTables(contentLength));
      tables.add(
          stream,
          rule,
          codec.read(rule.contexts(), layout.alphabet(stream), stream.stride(), maxTables, set));
    }
    description.finish();
    return layout;
  }

  private int execute(int count, byte[] text, int from, int firstDistance)
      throws MalformedDataException {
    int position = from;
    int distance = firstDistance;
    int[] fields = batch.fields;
    for (int i = 0; i < count; i++) {
      int run = SequenceBatch.run(fields, i);
      if (run > LiteralReader.SHORT_RUN) {
        literals.readLongRun(text, position, position + run, distance);
      } else if (run > 0) {
        literals.readRun(text, position, position + run, distance);
      }
      position += run;
      distance = SequenceBatch.distance(fields, i);
      int length = SequenceBatch.length(fields, i);
      History.copy(text, position, distance, length);
      position += length;
    }
    return position;
  }

  /** Decodes a batch's literals in one go, and then deals them out without a branch for each. */
  private int executePlain(int count, byte[] text, int from) throws MalformedDataException {
    int[] fields = batch.fields;
    int total = 0;
    for (int i = 0; i < count; i++) {
      total += SequenceBatch.run(fields, i);
    }
    byte[] source = literals.readPlain(total);
    int taken = 0;
    int position = from;
    for (int i = 0; i < count; i++) {
      int run = SequenceBatch.run(fields, i);
      History.place(source, taken, text, position, run);
      taken += run;
      position += run;
      int length = SequenceBatch.length(fields, i);
      History.copy(text, position, SequenceBatch.distance(fields, i), length);
      position += length;
    }
    return position;
  }
}
