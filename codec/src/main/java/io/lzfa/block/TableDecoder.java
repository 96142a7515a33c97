package io.lzfa.block;

import static io.lzfa.entropy.AnsDecodingTables.bitCount;
import static io.lzfa.entropy.AnsDecodingTables.nextState;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.AnsStates;
import io.lzfa.entropy.BinaryDecoder;
import io.lzfa.entropy.MalformedDataException;
import io.lzfa.entropy.TableSet;
import io.lzfa.entropy.TableSetCodec;

/** Reads the body of a table-coded block; see {@link TableFormat}. */
final class TableDecoder {
  /** A run longer than this is read in pieces, with a bounds check after each. */
  private static final int SHORT_RUN = 32;

  /** How far past a payload the loops may read before they notice. */
  static final int READ_MARGIN = SequenceReader.BATCH * (SHORT_RUN * 11 / 8) + 2 * SHORT_RUN + 32;

  private final SequenceReader sequences = new SequenceReader();
  private final StreamReader firstLiterals = new StreamReader();
  private final StreamReader laterLiterals = new StreamReader();
  private final AnsCursor literals = new AnsCursor();

  /** Decodes {@code payload[from, to)} into {@code history[start, end)}. */
  void decode(
      byte[] payload, int from, int to, History history, int start, int end, Repeats repeats)
      throws MalformedDataException {
    int count = open(payload, from, to, start, end - start);
    byte[] text = history.bytes();
    int position = start;
    for (; count > 0; count -= SequenceReader.BATCH) {
      int batch = Math.min(count, SequenceReader.BATCH);
      int lastDistance = repeats.first;
      sequences.readBatch(batch, history, end, repeats);
      position = execute(batch, text, position, lastDistance);
      literals.checkInside();
    }
    if (position < end) {
      readLongRun(text, position, end, repeats.first);
    }
    sequences.cursor.close();
    literals.close();
  }

  /** Reads the description, and returns the number of sequences. */
  private int open(byte[] payload, int from, int to, int start, int contentLength)
      throws MalformedDataException {
    int descriptionStart = from + TableFormat.HEADER_BYTES;
    int sequenceStart =
        descriptionStart + Payload.number(payload, from, TableFormat.DESCRIPTION_LENGTH_BYTES);
    int literalStart =
        sequenceStart
            + Payload.number(
                payload,
                from + TableFormat.DESCRIPTION_LENGTH_BYTES,
                TableFormat.SEQUENCE_LENGTH_BYTES);
    if (literalStart >= to) {
      throw new MalformedDataException("a block's parts are longer than the block");
    }
    BinaryDecoder description = new BinaryDecoder(payload, descriptionStart, sequenceStart);
    int count = description.codeRaw(0, TableFormat.COUNT_BITS);
    int lowBits = description.codeRaw(0, TableFormat.LOW_BITS_BITS);
    int sequenceLog = AnsStates.MIN_TABLE_LOG + description.codeRaw(0, TableFormat.TABLE_LOG_BITS);
    int literalLog = AnsStates.MIN_TABLE_LOG + description.codeRaw(0, TableFormat.TABLE_LOG_BITS);
    if (lowBits > TableFormat.MAX_LOW_BITS
        || Math.max(sequenceLog, literalLog) > AnsStates.MAX_TABLE_LOG) {
      throw new MalformedDataException("a block's table or distance size is out of range");
    }
    TableSetCodec codec = new TableSetCodec(description);
    for (SymbolStream stream : SymbolStream.values()) {
      if (stream != SymbolStream.LOW_BITS || lowBits > 0) {
        ContextRule rule = ContextRule.read(description, stream);
        TableSet set =
            codec.read(
                rule.contexts(),
                stream.alphabet,
                stream.stride(),
                TableFormat.maxTables(contentLength));
        reader(stream).build(rule, set, stream.isLiteral() ? literalLog : sequenceLog);
      }
    }
    description.finish();
    sequences.start(start, lowBits);
    sequences.cursor.open(payload, sequenceStart, literalStart, sequenceLog);
    literals.open(payload, literalStart, to, literalLog);
    return count;
  }

  private StreamReader reader(SymbolStream stream) {
    return switch (stream) {
      case HEAD -> sequences.heads;
      case LENGTH -> sequences.lengthSlots;
      case DISTANCE -> sequences.distanceSlots;
      case LOW_BITS -> sequences.lows;
      case FIRST_LITERAL -> firstLiterals;
      case LATER_LITERAL -> laterLiterals;
    };
  }

  private int execute(int count, byte[] text, int from, int firstDistance)
      throws MalformedDataException {
    int position = from;
    int distance = firstDistance;
    for (int i = 0; i < count; i++) {
      int run = sequences.runs[i];
      if (run > SHORT_RUN) {
        readLongRun(text, position, position + run, distance);
      } else if (run > 0) {
        readLiterals(firstLiterals, text, position, position + run, distance);
      }
      position += run;
      distance = sequences.distances[i];
      History.copy(text, position, distance, sequences.lengths[i]);
      position += sequences.lengths[i];
    }
    return position;
  }

  private void readLongRun(byte[] text, int from, int to, int lastDistance)
      throws MalformedDataException {
    for (int at = from; at < to; at += SHORT_RUN) {
      literals.checkInside();
      StreamReader first = at == from ? firstLiterals : laterLiterals;
      readLiterals(first, text, at, Math.min(to, at + SHORT_RUN), lastDistance);
    }
    literals.checkInside();
  }

  private void readLiterals(StreamReader first, byte[] text, int from, int to, int lastDistance) {
    byte[] in = literals.bytes;
    int bitPosition = literals.bitPosition;
    int state = literals.state;
    int before = (text[from - 1] & 0xFF) | (text[from - 2] & 0xFF) << Words.SECOND_PREVIOUS;
    StreamReader reader = first;
    int at = from;
    do {
      int predicted = text[at - lastDistance] & 0xFF;
      int entry =
          reader.entry(before | (predicted << Words.PREDICTED | at << Words.POSITION), state);
      state = nextState(entry, LittleEndian.bitsAt(in, bitPosition));
      bitPosition += bitCount(entry);
      int literal = reader.literal(entry, predicted);
      text[at] = (byte) literal;
      before = (before & 0xFF) << Words.SECOND_PREVIOUS | literal;
      reader = laterLiterals;
    } while (++at < to);
    literals.bitPosition = bitPosition;
    literals.state = state;
  }
}
