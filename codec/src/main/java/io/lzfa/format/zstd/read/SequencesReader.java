package io.lzfa.format.zstd.read;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.zstd.spec.DistributionReader;
import io.lzfa.format.zstd.spec.Field;
import io.lzfa.format.zstd.spec.Frames;
import io.lzfa.format.zstd.spec.Section;
import org.jspecify.annotations.Nullable;

/** Reads the headers and tables of a frame's sequences sections, and starts a loop on each. */
final class SequencesReader {
  private final DistributionReader distributions;
  private final FieldTables tables = new FieldTables();
  private final SequenceLoop loop = new SequenceLoop(tables);
  private @Nullable FieldTables dictionaryTables;

  /** Whether a block of this frame has chosen tables, which the next may repeat. */
  private boolean hasTables;

  SequencesReader(DistributionReader distributions) {
    this.distributions = distributions;
  }

  void startFrame(ReadDictionary dictionary) {
    dictionaryTables = dictionary.fieldTables();
    hasTables = false;
    loop.startFrame(dictionary.source());
  }

  /** Starts on a section, which is the rest of its block. */
  SequenceLoop open(Section in) throws MalformedDataException {
    int count = in.readByte();
    if (count == 255) {
      count = in.readNumber(2) + Frames.LONG_SEQUENCE_COUNT;
    } else if (count >= 128) {
      count = (count - 128) << 8 | in.readByte();
    }
    if (count > 0) {
      readTables(in);
    } else if (in.remaining() > 0) {
      throw new MalformedDataException("bytes follow an empty list of sequences");
    }
    loop.open(in, count);
    return loop;
  }

  private void readTables(Section in) throws MalformedDataException {
    int modes = in.readByte();
    if ((modes & 3) != 0) {
      throw new MalformedDataException("reserved bits are set among the table modes");
    }
    readTable(Field.LITERAL_LENGTH, modes, in);
    readTable(Field.OFFSET, modes, in);
    readTable(Field.MATCH_LENGTH, modes, in);
    hasTables = true;
  }

  private void readTable(Field field, int modes, Section in) throws MalformedDataException {
    switch ((modes >>> field.modeShift()) & 3) {
      case Field.PREDEFINED -> tables.usePredefined(field);
      case Field.RLE -> tables.useOnly(field, readCode(field, in));
      case Field.DESCRIBED ->
          tables.use(field, distributions.read(in, field.codes(), field.maxLog()));
      default -> repeatTable(field);
    }
  }

  private void repeatTable(Field field) throws MalformedDataException {
    if (hasTables) {
      return;
    } else if (dictionaryTables == null) {
      throw new MalformedDataException("sequences repeat a table, but there is none");
    }
    tables.use(field, dictionaryTables);
  }

  private static int readCode(Field field, Section in) throws MalformedDataException {
    int code = in.readByte();
    if (code >= field.codes()) {
      throw new MalformedDataException("a sequence has a code that does not exist");
    }
    return code;
  }
}
