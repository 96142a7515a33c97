package io.lzfa.bench.suite;

import io.lzfa.bench.timing.Timer;
import io.lzfa.bench.timing.Times;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.function.IOFunction;

/** One call for each of some messages. */
final class Batch {
  private final List<byte[]> messages;
  private final IOFunction<byte[], byte[]> call;

  Batch(List<byte[]> messages, IOFunction<byte[], byte[]> call) {
    this.messages = messages;
    this.call = call;
  }

  /** Warms the batches up together, and then times them in turns. */
  static Times<Batch> time(Timer timer, List<Batch> batches) throws IOException {
    timer.warmUp(batches, Batch::run);
    return timer.time(batches, Batch::run);
  }

  /** Makes the calls, and returns the total length of their results. */
  long run() throws IOException {
    long total = 0;
    for (byte[] message : messages) {
      total += call.apply(message).length;
    }
    return total;
  }

  List<byte[]> results() throws IOException {
    List<byte[]> results = new ArrayList<>();
    for (byte[] message : messages) {
      results.add(call.apply(message));
    }
    return results;
  }

  /** The batch that decodes the results of this one, once it is seen to restore every message. */
  Batch undoneBy(IOFunction<byte[], byte[]> decode) throws IOException {
    Batch decoding = new Batch(results(), decode);
    if (!Arrays.deepEquals(decoding.results().toArray(), messages.toArray())) {
      throw new IOException("the round trip of a message failed: other bytes came back");
    }
    return decoding;
  }
}
