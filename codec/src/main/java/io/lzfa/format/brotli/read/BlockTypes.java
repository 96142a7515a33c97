package io.lzfa.format.brotli.read;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.brotli.spec.RangeCode;

/**
 * The blocks into which a meta-block cuts its literals, its commands or its distances (section 6).
 */
final class BlockTypes {
  private enum Part {
    COUNT,
    CODES,
    DONE
  }

  private final BitInput input;
  private final CodeReader codeReader;
  private final PrefixTables typeCode = new PrefixTables(6);
  private final PrefixTables lengthCode = new PrefixTables(6);
  private Part part = Part.COUNT;
  private int count;
  private int previous;
  private int current;

  /** The symbols that the current block still has. Their readers count it down. */
  int left;

  BlockTypes(BitInput input, CodeReader codeReader) {
    this.input = input;
    this.codeReader = codeReader;
  }

  void reset() {
    part = Part.COUNT;
    previous = 1;
    current = 0;
  }

  int count() {
    return count;
  }

  int current() {
    return current;
  }

  /** Reads this kind's part of a meta-block's header. Returns false if the input ends first. */
  boolean readHeader() throws MalformedDataException {
    if (part == Part.COUNT) {
      count = input.takeCount();
      if (!input.commit()) {
        return false;
      }
      typeCode.expect(count > 1 ? 1 : 0, count + 2);
      lengthCode.expect(count > 1 ? 1 : 0, RangeCode.BLOCK_COUNT.size());
      part = Part.CODES;
    }
    if (part == Part.CODES
        && codeReader.fill(typeCode)
        && codeReader.fill(lengthCode)
        && readLength()) {
      part = Part.DONE;
    }
    return part == Part.DONE;
  }

  /** Starts the next block. Returns false if the input ends first. */
  boolean readSwitch() {
    int symbol = count > 1 ? typeCode.read(0, input) : 1;
    if (!readLength()) {
      return false;
    }
    int next = symbol == 0 ? previous : symbol == 1 ? current + 1 : symbol - 2;
    previous = current;
    current = next == count ? 0 : next;
    return true;
  }

  private boolean readLength() {
    int length = Integer.MAX_VALUE;
    if (count > 1) {
      int code = lengthCode.read(0, input);
      length = RangeCode.BLOCK_COUNT.base(code) + input.take(RangeCode.BLOCK_COUNT.extraBits(code));
    }
    if (!input.commit()) {
      return false;
    }
    left = length;
    return true;
  }
}
