package io.lzfa.block;

import static io.lzfa.entropy.AnsDecodingTables.bitCount;
import static io.lzfa.entropy.AnsDecodingTables.nextState;
import static io.lzfa.entropy.AnsDecodingTables.symbol;

import io.lzfa.bytes.LittleEndian;
import io.lzfa.entropy.MalformedDataException;

/**
 * Decodes and checks a table-coded block's sequences, a batch at a time. They do not depend on the
 * content, so all the sources of a batch are known, and can be fetched, before the first is copied.
 */
final class SequenceReader {
  static final int BATCH = 128;

  /** The most bits of one sequence: four symbols and three numbers' extra bits. */
  static final int MAX_SEQUENCE_BITS = 4 * 11 + 18 + 17 + 26;

  /** For each distance slot, {@code base << 5 | extra bits}. */
  private static final long[] DISTANCE_SLOTS = new long[256];

  static {
    for (int slot = 0; slot < Slots.DISTANCE.count(); slot++) {
      DISTANCE_SLOTS[slot] = (long) Slots.DISTANCE.base(slot) << 5 | Slots.DISTANCE.extraBits(slot);
    }
  }

  final StreamReader heads = new StreamReader();
  final StreamReader lengthSlots = new StreamReader();
  final StreamReader distanceSlots = new StreamReader();
  final StreamReader lows = new StreamReader();
  final AnsCursor cursor = new AnsCursor();

  final int[] runs = new int[BATCH];
  final int[] lengths = new int[BATCH];
  final int[] distances = new int[BATCH];
  private final byte[] kinds = new byte[BATCH];

  private int lowBits;
  private int word;
  private int position;

  /** Keeps the loads of {@link #resolve} from being optimised away. */
  int fetched;

  void start(int position, int lowBits) {
    this.position = position;
    this.lowBits = lowBits;
    word = 0;
  }

  /** Reads {@code count} sequences that must end by {@code end}, and fetches their sources. */
  void readBatch(int count, History history, int end, Repeats repeats)
      throws MalformedDataException {
    int from = position;
    read(count);
    cursor.checkInside();
    if (position > end) {
      throw new MalformedDataException("a copy runs past the end of its block");
    }
    resolve(count, from, history, repeats);
  }

  private void read(int count) {
    byte[] in = cursor.bytes;
    int bitPosition = cursor.bitPosition;
    int state = cursor.state;
    int at = position;
    int word = this.word;
    for (int i = 0; i < count; i++) {
      long bits = LittleEndian.bitsAt(in, bitPosition);
      int entry = heads.entry(word | at << Words.POSITION, state);
      state = nextState(entry, bits);
      bits >>>= entry;
      bitPosition += bitCount(entry);
      int head = symbol(entry);
      int run = head >>> Words.KIND_BITS;
      if (run >= Slots.RUN.direct()) {
        int extra = Slots.RUN.extraBits(run);
        run = Slots.RUN.base(run) + ((int) bits & ((1 << extra) - 1));
        bits >>>= extra;
        bitPosition += extra;
      }
      at += run;
      word = (word & 0xFFFF00) | head;
      entry = lengthSlots.entry(word | at << Words.POSITION, state);
      state = nextState(entry, bits);
      bitPosition += bitCount(entry);
      int length = symbol(entry);
      word = (word & 0xFF00FF) | length << Words.LENGTH;
      if (length >= Slots.LENGTH.direct()) {
        int extra = Slots.LENGTH.extraBits(length);
        length = Slots.LENGTH.base(length) + ((int) (bits >>> entry) & ((1 << extra) - 1));
        bitPosition += extra;
      }
      runs[i] = run;
      lengths[i] = length + 1;
      kinds[i] = (byte) (head & Words.KIND_MASK);
      if ((head & Words.KIND_MASK) == Repeats.NEW) {
        bits = LittleEndian.bitsAt(in, bitPosition);
        entry = distanceSlots.entry(word | at << Words.POSITION, state);
        state = nextState(entry, bits);
        bits >>>= entry;
        word = (word & 0x00FFFF) | symbol(entry) << Words.DISTANCE;
        long slot = DISTANCE_SLOTS[symbol(entry)];
        int extra = (int) slot & 31;
        long distance = (slot >>> 5) + ((int) bits & ((1 << extra) - 1));
        bitPosition += bitCount(entry) + extra;
        if (lowBits != 0) {
          entry = lows.entry(word | at << Words.POSITION, state);
          state = nextState(entry, bits >>> extra);
          bitPosition += bitCount(entry);
          distance = Math.min(BlockLimits.MAX_WINDOW, (distance << lowBits) + symbol(entry));
        }
        distances[i] = (int) distance + 1;
      }
      at += length + 1;
    }
    cursor.bitPosition = bitPosition;
    cursor.state = state;
    position = at;
    this.word = word;
  }

  /** Looks up repeated distances, checks each, and touches its source so that misses overlap. */
  private void resolve(int count, int from, History history, Repeats repeats)
      throws MalformedDataException {
    int first = repeats.first;
    int second = repeats.second;
    int third = repeats.third;
    int window = history.window();
    int at = from - History.START;
    int outside = 0;
    for (int i = 0; i < count; i++) {
      int kind = kinds[i];
      int notFirst = -kind >> 31;
      int beyondSecond = (1 - kind) >> 31;
      int odd = -(kind & 1);
      int near = first ^ ((first ^ second) & odd);
      int far = third ^ ((third ^ distances[i]) & odd);
      third ^= (third ^ second) & beyondSecond;
      second ^= (second ^ first) & notFirst;
      first = near ^ ((near ^ far) & beyondSecond);
      distances[i] = first;
      at += runs[i];
      outside |= (at - first) | (window - first);
      at += lengths[i];
    }
    if (outside < 0) {
      throw new MalformedDataException(History.TOO_FAR);
    }
    repeats.first = first;
    repeats.second = second;
    repeats.third = third;
    byte[] text = history.bytes();
    int sum = 0;
    at = from;
    for (int i = 0; i < count; i++) {
      at += runs[i];
      sum += text[at - distances[i]];
      at += lengths[i];
    }
    fetched += sum;
  }
}
