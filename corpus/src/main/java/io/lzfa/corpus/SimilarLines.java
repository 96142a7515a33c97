package io.lzfa.corpus;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Locale;

/** Generated lines that differ from the one before in a few digits, which fast levels find hard. */
public enum SimilarLines {
  /** What {@code seq} prints, from 0. */
  COUNTER,
  /** One ISO 8601 time for each second. */
  TIMESTAMPS,
  /** A log's line with a time and two counters. */
  LOG_LINES;

  private static final Instant START = Instant.parse("2024-01-01T00:00:00Z");

  /** The name in reports, such as {@code log-lines}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public byte[] generate(int lines) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < lines; i++) {
      text.append(line(i)).append('\n');
    }
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }

  private String line(int number) {
    return switch (this) {
      case COUNTER -> Integer.toString(number);
      case TIMESTAMPS -> START.plusSeconds(number).toString();
      case LOG_LINES -> START.plusSeconds(number / 7) + " job " + number + " on node " + number % 5;
    };
  }
}
