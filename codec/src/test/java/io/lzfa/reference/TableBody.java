package io.lzfa.reference;

import java.util.List;
import java.util.Set;

/** Decodes the body of a table-coded block. */
final class TableBody {
  private final Text text;
  private final Set<Feature> seen;
  private final Description description;
  private final BitStream sequences;
  private final BitStream distances;
  private final BitStream literals;

  // The latest head, length slot and distance slot.
  private int head;
  private int lengthSlot;
  private int distanceSlot;

  TableBody(Input in, Text text, Set<Feature> seen) {
    this.text = text;
    this.seen = seen;
    int[] sizes = {in.littleEndian(3), in.littleEndian(3), in.littleEndian(3)};
    description = new Description(in.take(sizes[0]), text.missing(), seen);
    sequences = new BitStream(in.take(sizes[1]), 9);
    distances = new BitStream(in.take(sizes[2]), 9);
    literals = new BitStream(in.take(in.remaining()), 10);
  }

  void decode() {
    for (int i = 0; i < description.sequences; i++) {
      int start = position();
      head = description.heads.read(sequences, head, lengthSlot, 0, start);
      lengthSlot = description.lengths.read(sequences, head, lengthSlot, 0, start);
      run(Scale.RUN.number(head / 4, sequences::bits));
      int length = 1 + Scale.LENGTH.number(lengthSlot, sequences::bits);
      text.copy(head % 4, length, head % 4 == Text.NEW ? distance(start) : 0);
    }
    run(text.missing());
    List.of(sequences, distances, literals).forEach(BitStream::end);
  }

  private void run(int count) {
    for (int i = 0; i < count; i++) {
      Description.Alphabet alphabet =
          i == 0 ? description.firstLiterals : description.laterLiterals;
      text.literal(
          alphabet.read(literals, text.back(1), text.back(2), text.predicted(), position()));
    }
  }

  private long distance(int start) {
    distanceSlot = description.distances.read(distances, head, lengthSlot, distanceSlot, start);
    int low = 0;
    if (description.lowBits > 0) {
      seen.add(Feature.LOW_BITS);
      low = description.lows.read(distances, head, lengthSlot, distanceSlot, start);
    }
    long upper = Scale.DISTANCE.number(distanceSlot, distances::bits);
    return 1 + (upper << description.lowBits) + low;
  }

  private int position() {
    return text.position() % 256;
  }
}
