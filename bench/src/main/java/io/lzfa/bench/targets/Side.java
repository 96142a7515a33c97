package io.lzfa.bench.targets;

import io.lzfa.bench.measure.Codec;
import io.lzfa.bench.measure.Decoder;

/** One side of a comparison: who writes, and who reads that. */
record Side(Codec writer, Decoder reader) {
  static Side of(Codec codec) {
    return new Side(codec, codec.decoder());
  }
}
