package io.lzfa.reference;

import static io.lzfa.reference.Refusal.require;

import java.util.Set;

/** Decodes the block payloads of one chunk: the method byte, the coder and the filter. */
final class Payloads {
  private static final int PIECE = 32768;

  private final Text text;
  private final Set<Feature> seen;
  private AdaptiveBody model;

  Payloads(int window, byte[] dictionary, Set<Feature> seen) {
    text = new Text(window, dictionary);
    this.seen = seen;
  }

  byte[] decode(byte[] payload, int contentLength) {
    Input in = new Input(payload);
    int method = in.littleEndian(1);
    int filter = method / 16;
    int coder = method % 16;
    require(filter <= 2, "the filter is known");
    int parameter = in.littleEndian(filter == 1 ? 4 : filter == 2 ? 1 : 0);
    require(in.remaining() > 0, "a block has a body");

    text.startBlock(contentLength);
    body(coder, in.take(in.remaining()));
    byte[] block = text.block();

    for (int from = 0; filter != 0 && from < block.length; from += PIECE) {
      int to = Math.min(block.length, from + PIECE);
      if (filter == 1) {
        undoCalls(block, from, to, parameter);
      } else {
        undoDelta(block, from, to, parameter + 1);
      }
      seen.add(filter == 1 ? Feature.CALLS : Feature.DELTA);
      if (coder >= 2) {
        seen.add(Feature.ADAPTIVE_WITH_FILTER);
      }
    }
    return block;
  }

  private void body(int coder, byte[] body) {
    switch (coder) {
      case 0 -> {
        seen.add(Feature.STORED);
        require(body.length == text.missing(), "a stored body is as long as the content");
        for (byte value : body) {
          text.literal(value);
        }
      }
      case 1 -> new TableBody(new Input(body), text, seen).decode();
      case 2 -> {
        seen.add(Feature.ADAPTIVE_FRESH);
        model = new AdaptiveBody(text);
        model.decode(body);
      }
      case 3 -> {
        seen.add(Feature.ADAPTIVE_CONTINUED);
        require(model != null, "the chunk has had an adaptive block");
        model.decode(body);
      }
      default -> throw new Refusal("the coder is known");
    }
  }

  private static void undoCalls(byte[] b, int from, int to, int address) {
    for (int i = from; i + 4 < to; i++) {
      if (b[i] == (byte) 0xE8 && (b[i + 4] == 0 || b[i + 4] == (byte) 0xFF)) {
        int target =
            (b[i + 4] & 1) << 24
                | (b[i + 1] & 0xFF) << 16
                | (b[i + 2] & 0xFF) << 8
                | b[i + 3] & 0xFF;
        int displacement = Math.floorMod(target - address - i, 1 << 25);
        b[i + 1] = (byte) displacement;
        b[i + 2] = (byte) (displacement >> 8);
        b[i + 3] = (byte) (displacement >> 16);
        b[i + 4] = (byte) (displacement < 1 << 24 ? 0 : 0xFF);
      }
    }
  }

  private static void undoDelta(byte[] b, int from, int to, int stride) {
    for (int i = from + stride; i < to; i++) {
      b[i] += b[i - stride];
    }
  }
}
