package io.lzfa.bench.report;

/** A part of a report, before it is put in any format. Its texts are plain, and not yet escaped. */
sealed interface Part permits Part.Heading, Part.Note, Part.Picture, Table {
  /** Level 1 is the title. */
  record Heading(int level, String text) implements Part {}

  /** Says how to read what follows. */
  record Note(String text) implements Part {}

  /** A chart, and the name of its SVG file. */
  record Picture(String fileName, Chart chart) implements Part {}
}
