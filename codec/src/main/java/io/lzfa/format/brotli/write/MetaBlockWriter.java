package io.lzfa.format.brotli.write;

import static io.lzfa.format.brotli.spec.RangeCode.COPY_LENGTH;
import static io.lzfa.format.brotli.spec.RangeCode.INSERT_LENGTH;

import io.lzfa.entropy.bits.BitWriter;
import io.lzfa.format.brotli.spec.CommandCode;
import io.lzfa.format.brotli.spec.DistanceCode;
import io.lzfa.format.brotli.spec.LiteralContexts;

/** Writes {@link Commands} as a meta-block (section 9), or their text if that is shorter. */
public final class MetaBlockWriter {
  /** The most bytes of text in a meta-block. */
  public static final int MAX_LENGTH = 1 << 24;

  private final Symbols literals =
      new Symbols(Byte.SIZE, LiteralContexts.CONTEXTS, LiteralContexts.MODES);
  private final Symbols lengths = new Symbols(Symbols.WIDE_BITS, 1, 1);
  private final Symbols distances = new Symbols(Symbols.WIDE_BITS, DistanceCode.CONTEXTS, 1);

  private final DistanceCodeChooser chooser;
  private final ContextMapWriter maps;
  private final Planner planner;
  private final SymbolWriter literalWriter;
  private final SymbolWriter lengthWriter;
  private final SymbolWriter distanceWriter;

  public MetaBlockWriter(Effort effort) {
    CodeWriter codes = new CodeWriter();
    chooser = new DistanceCodeChooser(effort);
    maps = new ContextMapWriter(codes);
    planner = new Planner(effort, codes, maps);
    literalWriter = new SymbolWriter(literals, effort, codes);
    lengthWriter = new SymbolWriter(lengths, effort, codes);
    distanceWriter = new SymbolWriter(distances, effort, codes);
  }

  /** Writes {@code text[from, to)} uncompressed; if it is the {@code last}, ends the stream too. */
  public static void store(byte[] text, int from, int to, boolean last, BitWriter out) {
    Headers.writeStored(text, from, to, out);
    if (last) {
      Headers.writeEnd(out);
    }
  }

  /**
   * Writes the parse of {@code text[from, to)}; if it is the {@code last}, ends the stream too.
   *
   * @return false if the text was stored instead, which leaves a decoder's distances as they were
   */
  public boolean write(
      byte[] text, int from, int to, Commands commands, boolean last, BitWriter out) {
    long start = out.bitLength();
    Headers.writeCompressed(to - from, last, out);
    long storedEnd = ((out.bitLength() + 7) & -8) + 8L * (to - from) + (last ? 8 : 0);
    DistanceCode code = chooser.choose(commands);
    gather(text, from, to, commands, code);
    writeBody(commands, code, out);
    if (out.bitLength() > storedEnd) {
      out.rewind(start);
      store(text, from, to, last, out);
      return false;
    }
    if (last) {
      out.align();
    }
    return true;
  }

  private void gather(byte[] text, int from, int to, Commands commands, DistanceCode code) {
    literals.clear(256, commands.literals());
    lengths.clear(CommandCode.ALPHABET, commands.size() + 1);
    distances.clear(code.alphabet(), commands.size());
    int position = from;
    for (int i = 0; i < commands.size(); i++) {
      gatherLiterals(text, position, commands.run(i), to - 1);
      position += commands.run(i) + commands.length(i);
      int symbol = commands.symbol(i);
      lengths.add(symbol);
      if (symbol >= CommandCode.IMPLYING) {
        int context = DistanceCode.context(commands.codedLength(i));
        distances.add(context << Symbols.WIDE_BITS | commands.distanceSymbol(i, code));
      }
    }
    if (commands.trailingLiterals() > 0) {
      gatherLiterals(text, position, commands.trailingLiterals(), to - 1);
      lengths.add(closingSymbol(INSERT_LENGTH.code(commands.trailingLiterals())));
    }
  }

  /** Takes three at a time, as the writer does. What follows overwrites those too many. */
  private void gatherLiterals(byte[] text, int from, int count, int last) {
    int[] entries = literals.entries;
    int index = literals.count;
    literals.count += count;
    int position = from;
    do {
      entries[index] = LiteralContexts.at(text, position);
      entries[index + 1] = LiteralContexts.at(text, Math.min(position + 1, last));
      entries[index + 2] = LiteralContexts.at(text, Math.min(position + 2, last));
      index += Symbols.STEP;
      position += Symbols.STEP;
    } while (position < from + count);
  }

  /** The last literals' copy is never made, so a symbol that is in use already will do. */
  private int closingSymbol(int insertCode) {
    for (int i = lengths.count - 1; i >= 0; i--) {
      if (CommandCode.insertCode(lengths.symbol(i)) == insertCode) {
        return lengths.symbol(i);
      }
    }
    return CommandCode.symbol(insertCode, 0);
  }

  private void writeBody(Commands commands, DistanceCode code, BitWriter out) {
    literalWriter.describeBlocks(planner, out);
    lengthWriter.describeBlocks(planner, out);
    distanceWriter.describeBlocks(planner, out);
    out.write(code.postfixBits(), 2);
    out.write(code.direct() >> code.postfixBits(), 4);
    literalWriter.describeModes(out);
    literalWriter.describeMap(maps, out);
    distanceWriter.describeMap(maps, out);
    literalWriter.describeCodes(out);
    lengthWriter.describeCodes(out);
    distanceWriter.describeCodes(out);

    for (int i = 0; i < lengths.count; i++) {
      boolean copies = i < commands.size();
      int symbol = lengthWriter.addNext(out);
      int run = copies ? commands.run(i) : commands.trailingLiterals();
      int insertCode = CommandCode.insertCode(symbol);
      int copyCode = CommandCode.copyCode(symbol);
      out.write(run - INSERT_LENGTH.base(insertCode), INSERT_LENGTH.extraBits(insertCode));
      out.write(
          copies ? commands.codedLength(i) - COPY_LENGTH.base(copyCode) : 0,
          COPY_LENGTH.extraBits(copyCode));
      literalWriter.writeRun(run, out);
      if (copies && symbol >= CommandCode.IMPLYING) {
        int extraBits = code.extraBits(distanceWriter.addNext(out));
        out.write(code.extra(commands.distance(i), extraBits), extraBits);
      }
    }
  }
}
