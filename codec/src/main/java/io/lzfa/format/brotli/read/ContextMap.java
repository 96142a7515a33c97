package io.lzfa.format.brotli.read;

import io.lzfa.entropy.MalformedDataException;
import java.util.Arrays;

/** Which prefix code each context of each block type has, and its reading (section 7.3). */
final class ContextMap {
  private enum Part {
    COUNTS,
    VALUES,
    DONE
  }

  private final BitInput input;
  private final CodeReader codeReader;
  private final PrefixTables code = new PrefixTables(8);
  private final byte[] recent = new byte[256];
  private byte[] values = {};
  private Part part = Part.COUNTS;
  private int size;
  private int next;
  private int codes;
  private int runSymbols;

  ContextMap(BitInput input, CodeReader codeReader) {
    this.input = input;
    this.codeReader = codeReader;
  }

  void expect(int contexts) {
    if (values.length < contexts) {
      values = new byte[contexts];
    }
    Arrays.fill(values, 0, contexts, (byte) 0);
    size = contexts;
    next = 0;
    part = Part.COUNTS;
  }

  /** The number of prefix codes. */
  int codes() {
    return codes;
  }

  int codeOf(int context) {
    return values[context] & 0xFF;
  }

  /** Returns false if the input ends before the map does. */
  boolean read() throws MalformedDataException {
    if (part == Part.COUNTS) {
      codes = input.takeCount();
      runSymbols = codes > 1 && input.take(1) == 1 ? input.take(4) + 1 : 0;
      if (!input.commit()) {
        return false;
      }
      code.expect(1, codes + runSymbols);
      part = codes > 1 ? Part.VALUES : Part.DONE;
    }
    if (part == Part.VALUES && codeReader.fill(code) && readValues()) {
      part = Part.DONE;
    }
    return part == Part.DONE;
  }

  private boolean readValues() throws MalformedDataException {
    while (next < size) {
      int symbol = code.read(0, input);
      int zeros = symbol <= runSymbols ? (1 << symbol) + input.take(symbol) : 0;
      if (!input.commit()) {
        return false;
      } else if (zeros > size - next) {
        throw new MalformedDataException("a run goes past the end of a context map");
      } else if (zeros == 0) {
        values[next++] = (byte) (symbol - runSymbols);
      }
      next += zeros;
    }
    boolean movedToFront = input.take(1) == 1;
    if (!input.commit()) {
      return false;
    } else if (movedToFront) {
      undoMoveToFront();
    }
    return true;
  }

  private void undoMoveToFront() {
    for (int i = 0; i < codes; i++) {
      recent[i] = (byte) i;
    }
    for (int i = 0; i < size; i++) {
      int index = codeOf(i);
      values[i] = recent[index];
      if (index > 0) {
        System.arraycopy(recent, 0, recent, 1, index);
        recent[0] = values[i];
      }
    }
  }
}
