package io.lzfa.bench.report;

import io.lzfa.bench.result.Run;
import io.lzfa.bench.result.Run.Memory;
import io.lzfa.bench.result.Run.RoundTrip;
import io.lzfa.bench.result.Run.Threaded;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** What more threads give, and what memory the levels take. */
final class ResourceSections {
  private ResourceSections() {}

  static void threads(Outline outline, List<Run> runs) {
    outline.section("Threads on " + runs.get(0).context().corpus());
    outline.note(
        "Level 6 on a blend of the corpus. An input longer than the corpus takes further laps over"
            + " it with the byte values shuffled, so that no lap repeats another.");
    Table table =
        outline.add(
            new Table(
                "By input and thread count",
                1,
                "Input",
                "Threads",
                "Size",
                "Same bytes",
                "Encode MB/s",
                "Gain",
                "Decode MB/s",
                "Gain"));
    var byInput = new TreeMap<>(Outline.latest(runs, Run::threads, row -> row.trip().bytes()));
    for (List<Threaded> rows : byInput.values()) {
      RoundTrip first = rows.get(0).trip();
      for (Threaded row : rows) {
        RoundTrip trip = row.trip();
        table.row(
            Figures.size(trip.bytes()),
            Figures.count(row.threads()),
            Figures.count(trip.compressedBytes()),
            row.sameBytes() ? "yes" : "NO",
            Figures.speed(trip.bytes(), trip.encodeSeconds()),
            Figures.times(first.encodeSeconds() / trip.encodeSeconds()),
            Figures.speed(trip.bytes(), trip.decodeSeconds()),
            Figures.times(first.decodeSeconds() / trip.decodeSeconds()));
      }
    }
  }

  static void memory(Outline outline, List<Run> runs) {
    outline.section("Memory");
    outline.note(
        "The bounds are those that LzfaOptions states for one thread. The last column is measured:"
            + " all the heap that a stream allocates to compress 1 KiB of text.");
    Table table =
        outline.add(
            new Table(
                "By level", 1, "Level", "Encoder MiB", "Decoder MiB", "Allocated for 1 KiB, MiB"));
    Outline.latest(runs, Run::memory, Memory::codec).values().stream()
        .map(same -> same.get(0))
        .sorted(Comparator.comparing(Memory::codec, Totals.CODEC_ORDER))
        .forEach(
            level ->
                table.row(
                    level.codec(),
                    Figures.mebibytes(level.encoderBytes()),
                    Figures.mebibytes(level.decoderBytes()),
                    Figures.mebibytes(level.allocatedFor1K())));
  }
}
