package io.lzfa.format.lzfa.read;

import io.lzfa.entropy.MalformedDataException;
import io.lzfa.format.lzfa.spec.Words;
import io.lzfa.lz77.RepeatDistances;

/**
 * Some decoded sequences on their way to being copied. They do not depend on the content, so all
 * their sources are known, and can be checked and fetched, before the first is copied.
 *
 * <p>One array holds the runs, the lengths, the heads and a stack of distances. The stack has the
 * three repeats, latest last, and then the batch's new distances: to use one is to move the top up.
 * {@link #resolve} replaces each head by its distance.
 */
final class SequenceBatch {
  static final int SIZE = 128;
  static final int FIRST_NEW = 3 * SIZE + 3;

  final int[] fields = new int[FIRST_NEW + SIZE];

  /** Keeps the loads of {@link #resolve} from being optimised away. */
  int fetched;

  static void setRun(int[] fields, int index, int run) {
    fields[index] = run;
  }

  static void setLength(int[] fields, int index, int length) {
    fields[SIZE + index] = length;
  }

  static void setHead(int[] fields, int index, int head) {
    fields[2 * SIZE + index] = head;
  }

  static int run(int[] fields, int index) {
    return fields[index];
  }

  static int length(int[] fields, int index) {
    return fields[SIZE + index];
  }

  static int distance(int[] fields, int index) {
    return fields[2 * SIZE + index];
  }

  /**
   * Finds the distances of sequences that start at {@code from} and must end by {@code end}. It
   * also touches both ends of each source, so that the cache misses overlap.
   */
  void resolve(int count, RepeatDistances repeats, History history, int from, int end)
      throws MalformedDataException {
    int[] fields = this.fields;
    byte[] text = history.bytes();
    int window = history.reach();
    int top = FIRST_NEW - 1;
    fields[top] = repeats.first;
    fields[top - 1] = repeats.second;
    fields[top - 2] = repeats.third;
    int at = from;
    int sum = 0;
    for (int i = 0; i < count; i++) {
      int kind = fields[2 * SIZE + i] & Words.KIND_MASK;
      top += RepeatDistances.oneIfNew(kind);
      if (((kind + 1) & 2) != 0) { // Kind 1 or 2, in one branch.
        int chosen = fields[top - kind];
        fields[top - kind] = fields[top - 1];
        fields[top - 1] = fields[top];
        fields[top] = chosen;
      }
      int distance = fields[top];
      fields[2 * SIZE + i] = distance;
      at += run(fields, i);
      int source = at - distance;
      at += length(fields, i);
      if (at > end) {
        throw new MalformedDataException(History.TOO_LONG);
      }
      if (source < History.START || distance > window) {
        throw new MalformedDataException(History.TOO_FAR);
      }
      sum += text[source] + text[at - distance + Long.BYTES];
    }
    repeats.first = fields[top];
    repeats.second = fields[top - 1];
    repeats.third = fields[top - 2];
    fetched += sum;
  }
}
