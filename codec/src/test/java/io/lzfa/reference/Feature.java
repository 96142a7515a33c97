package io.lzfa.reference;

/** The parts of the format that a file may use. The decoder notes them for the tests. */
enum Feature {
  LATER_STREAM,
  LATER_CHUNK,
  DICTIONARY,
  METADATA,
  MASK,
  STORED,
  PLAIN_TABLES,
  CONTEXTS,
  TWO_FIELD_RULE,
  LOW_BITS,
  RELATIVE_LITERALS,
  ADAPTIVE_FRESH,
  ADAPTIVE_CONTINUED,
  CALLS,
  DELTA,
  ADAPTIVE_WITH_FILTER
}
