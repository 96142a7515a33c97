package io.lzfa.format.snappy.read;

import io.lzfa.format.snappy.spec.Envelope;
import io.lzfa.read.Limits;

/** What a reader of streams expects, is allowed and checks. */
public record SnappySettings(Envelope framing, Limits limits, boolean verifiesChecksums) {}
