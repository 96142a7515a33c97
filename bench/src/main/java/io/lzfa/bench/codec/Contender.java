package io.lzfa.bench.codec;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** An encoder with its settings, and its usual decoder. */
public interface Contender {
  String name();

  Family family();

  /** Whether a pass over a large corpus takes from half a minute to many. */
  boolean isSlow();

  void encode(byte[] input, OutputStream sink) throws IOException;

  default byte[] encode(byte[] input) throws IOException {
    ByteArrayOutputStream sink = new ByteArrayOutputStream();
    encode(input, sink);
    return sink.toByteArray();
  }

  Decoder decoder();
}
